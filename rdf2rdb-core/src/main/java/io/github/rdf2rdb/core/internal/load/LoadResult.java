package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.core.internal.Warning;
import java.util.List;

/**
 * What a load wrote.
 *
 * @param tables in the order of the schema's tables
 * @param statementRows the rows of {@code _statement}
 * @param lexicalRows the rows of {@code _lexical}
 */
public record LoadResult(
        List<TableFigures> tables, long statementRows, long lexicalRows, List<Warning> warnings, List<Misfit> misfits) {

    /** {@code fields} is in the order of the table's fields. */
    public record TableFigures(long rows, List<FieldFigures> fields) {}

    /** {@code filledRows} is the number of rows that have a value. */
    public record FieldFigures(long filledRows, long values, List<String> examples) {}
}
