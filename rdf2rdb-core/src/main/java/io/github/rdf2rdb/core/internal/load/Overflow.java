package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.core.internal.Warning;
import io.github.rdf2rdb.core.internal.analyze.Analysis;
import io.github.rdf2rdb.core.internal.analyze.Kind;
import io.github.rdf2rdb.core.internal.analyze.Occurrences;
import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import io.github.rdf2rdb.runtime.internal.sql.Spelling;
import io.github.rdf2rdb.runtime.internal.sql.StatementRow;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes what the fields cannot hold, to {@code _statement} and {@code _lexical}. */
final class Overflow {
    /** Why a triple is in no field. */
    enum Cause {
        EXTRA_VALUE,
        SECOND_OWNER,
        OTHER_KIND,
        NO_FIELD,
        SAME_VALUE
    }

    private record Oddity(String table, String field, Cause cause) {}

    private record Spot(String table, String property) {}

    private final Analysis analysis;
    private final Statements statements;
    private final RowSink statementRows;
    private final RowSink lexicalRows;
    private final IntSet spilledCells = new IntLinkedOpenHashSet();
    private final Map<Oddity, Occurrences> oddities = new LinkedHashMap<>();
    private final Map<Spot, Occurrences> misfits = new LinkedHashMap<>();
    private final Int2ObjectMap<Oddity> misfitOddities = new Int2ObjectOpenHashMap<>();

    Overflow(Analysis analysis, Consumer<Batch> out) {
        this.analysis = analysis;
        statements = analysis.statements();
        ValueType text = ValueType.STRING;
        statementRows = new RowSink(
                new Batch.Target(
                        OwnTables.STATEMENT,
                        StatementRow.COLUMNS,
                        Collections.nCopies(StatementRow.COLUMNS.size(), text)),
                out);
        lexicalRows = new RowSink(
                new Batch.Target(
                        OwnTables.LEXICAL,
                        List.of("table_name", "row_id", "field", "value", "lexical", "datatype"),
                        List.of(text, ValueType.LONG, text, text, text, text)),
                out);
    }

    void keepSpelling(Table table, long id, Field field, Spelling spelling) {
        lexicalRows.add(table.sqlName(), id, field.name(), spelling.key(), spelling.lexical(), spelling.datatype());
    }

    /** {@code field} is the one that the triple came nearest to fitting. */
    void keepStatement(Table table, @Nullable Field field, Cause cause, int subject, int statement) {
        write(subject, statement);
        long object = statements.object(statement);
        if (analysis.lists().isList(object)) {
            spilledCells.addAll(analysis.lists().cellsOf(object));
            analysis.lists().cellsOf(object).forEach(cell -> IntStream.range(
                            statements.start(cell), statements.end(cell))
                    .boxed()
                    .sorted(Comparator.comparing(part -> statements.iri(statements.predicate(part))))
                    .forEach(part -> write(cell, part)));
        }
        // Triple terms always go here.
        Kind.Sort sort = analysis.kindOf(statement).sort();
        if (sort == Kind.Sort.TRIPLE_TERM) {
            return;
        }
        Oddity oddity = new Oddity(table.name(), field == null ? "" : field.name(), cause);
        // Ill-formed literals have a warning already.
        if (sort != Kind.Sort.UNFIT) {
            oddities.computeIfAbsent(oddity, key -> new Occurrences(statements)).add(statement);
        }
        if (field != null && cause != Cause.SAME_VALUE) {
            misfits.computeIfAbsent(new Spot(table.name(), field.property()), key -> new Occurrences(statements))
                    .add(statement);
            misfitOddities.put(statement, oddity);
        }
    }

    private void write(int subject, int statement) {
        String iri = analysis.labels().iri(subject);
        String property = statements.iri(statements.predicate(statement));
        long object = statements.object(statement);
        StatementRow row;
        if (Statements.isResource(object)) {
            row = StatementRow.resource(iri, property, analysis.labels().iri((int) object));
        } else if (statements.isTripleTerm(object)) {
            row = StatementRow.triple(iri, property, StoredTerms.text(analysis, object));
        } else {
            row = StatementRow.literal(iri, property, statements.literal(object));
        }
        statementRows.add(row.cells().toArray());
    }

    /** The cells of the lists that fitted no field. */
    IntSet spilledCells() {
        return spilledCells;
    }

    LoadResult finish(List<LoadResult.TableFigures> tables) {
        statementRows.flush();
        lexicalRows.flush();
        List<Warning> warnings = new ArrayList<>();
        oddities.forEach((oddity, occurrences) -> warnings.add(occurrences.warning(
                statement -> describe(oddity, statement) + "; kept in _statement" + advice(oddity.cause))));
        List<Misfit> examples = new ArrayList<>();
        misfits.forEach((spot, occurrences) -> examples.add(new Misfit(
                spot.table,
                spot.property,
                occurrences.warning(statement -> describe(misfitOddities.get(statement), statement)))));
        return new LoadResult(tables, statementRows.rowCount(), lexicalRows.rowCount(), warnings, examples);
    }

    private String describe(Oddity oddity, int statement) {
        String value = statements.excerpt(statements.object(statement));
        String field = oddity.table + "." + oddity.field;
        return switch (oddity.cause) {
            case EXTRA_VALUE -> value + " is a second value for " + field;
            case SECOND_OWNER -> value + " is in " + field + " of a second row";
            case OTHER_KIND -> value + " is not of the type of " + field;
            case SAME_VALUE -> value + " spells a value of " + field + " a second way";
            case NO_FIELD ->
                oddity.table + " has no field for <" + statements.iri(statements.predicate(statement)) + ">";
        };
    }

    private static String advice(Cause cause) {
        return switch (cause) {
            case EXTRA_VALUE, SECOND_OWNER -> ". Name the property in multiValued to give it a link table";
            case OTHER_KIND -> ". Lower outlierShare to give such values a field";
            case SAME_VALUE -> "";
            case NO_FIELD -> ". If the table is too wide, make room with excludeProperties";
        };
    }
}
