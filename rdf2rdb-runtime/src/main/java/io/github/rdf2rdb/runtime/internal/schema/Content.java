package io.github.rdf2rdb.runtime.internal.schema;

import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a field holds, and in which columns. */
public sealed interface Content {
    /** The columns of one value. */
    List<String> columns();

    /**
     * Literals.
     *
     * @param langColumn present for language strings alone; null in a row whose text has no language
     */
    record Values(
            ValueFormat format, String column, @Nullable String langColumn) implements Content {
        @Override
        public List<String> columns() {
            return langColumn == null ? List.of(column) : List.of(column, langColumn);
        }
    }

    /**
     * Resources. At least one of the two parts is present, and a stored reference uses exactly one.
     *
     * @param iriColumn holds the IRI of each target that is not a row of the foreign key's table
     */
    record References(
            @Nullable ForeignKey foreignKey, @Nullable String iriColumn) implements Content {
        @Override
        public List<String> columns() {
            List<String> columns = new ArrayList<>(2);
            if (foreignKey != null) {
                columns.add(foreignKey.column());
            }
            if (iriColumn != null) {
                columns.add(iriColumn);
            }
            return columns;
        }
    }
}
