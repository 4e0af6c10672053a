package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.core.internal.store.Bytes;
import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.internal.sql.ValueColumns;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import it.unimi.dsi.fastutil.HashCommon;
import org.jspecify.annotations.Nullable;

/** The short way for the values of a field that leave no trace outside its columns, as nearly all do. */
sealed interface PlainValues {
    /** Sets the field's cells, which are null so far, and returns true; or leaves them and returns false. */
    boolean put(long object, @Nullable Object[] cells, int at);

    private static boolean isLiteral(Statements statements, long term) {
        return !Statements.isResource(term) && !statements.isTripleTerm(term);
    }

    /** {@code target} is the table of the foreign key, or -1 if there is only a column for IRIs. */
    record References(Statements statements, Rows rows, int target, boolean hasIriColumn) implements PlainValues {
        /** The id of a row of the target table, or zero for any other term. */
        int idOf(long term) {
            return target >= 0 && Statements.isResource(term) && rows.tableOf((int) term) == target
                    ? rows.idOf((int) term)
                    : 0;
        }

        @Override
        public boolean put(long object, @Nullable Object[] cells, int at) {
            long id = idOf(object);
            if (id != 0) {
                cells[at] = id;
                return true;
            }
            if (!hasIriColumn || !Statements.isResource(object) || statements.isBlank((int) object)) {
                return false;
            }
            cells[target >= 0 ? at + 1 : at] = statements.utf8(object);
            return true;
        }
    }

    /** Text goes from the store to the database as bytes. */
    record Texts(Statements statements, String datatype, boolean hasLangColumn) implements PlainValues {
        @Override
        public boolean put(long object, @Nullable Object[] cells, int at) {
            if (!isLiteral(statements, object)) {
                return false;
            }
            Statements.Tag tag = statements.tag(statements.tagOf(object));
            boolean fits = tag.lang() == null ? tag.datatype().equals(datatype) : hasLangColumn;
            byte[] text = fits ? statements.utf8(object) : null;
            if (text == null || Bytes.indexOf(text, 0, text.length, '\0') < text.length) {
                return false;
            }
            cells[at] = text;
            if (hasLangColumn) {
                cells[at + 1] = tag.lang();
            }
            return true;
        }
    }

    /** Numbers, dates and the like repeat, so a recent literal is not parsed again. */
    final class Parsed implements PlainValues {
        private static final int MAX_RECENT = 4096;

        private final Statements statements;
        private final ValueColumns columns;
        private long[] recentLiterals = new long[1];
        private @Nullable Object[] recentCells = new Object[1];
        private long parsed;

        Parsed(Statements statements, ValueColumns columns) {
            this.statements = statements;
            this.columns = columns;
        }

        @Override
        public boolean put(long object, @Nullable Object[] cells, int at) {
            if (!isLiteral(statements, object)) {
                return false;
            }
            int slot = (int) HashCommon.mix(object) & (recentLiterals.length - 1);
            cells[at] = recentLiterals[slot] == object ? recentCells[slot] : parse(object, slot);
            return cells[at] != null;
        }

        private @Nullable Object parse(long literal, int slot) {
            ValueType type = columns.format().type();
            ValueColumns.Stored stored = columns.storeLiteral(statements.literal(literal));
            Object cell = stored == null || stored.spelling() != null
                    ? null
                    : columns.dialect().encode(type, stored.value());
            if (++parsed > recentLiterals.length && recentLiterals.length < MAX_RECENT) {
                recentLiterals = new long[recentLiterals.length * 4];
                recentCells = new Object[recentLiterals.length];
            } else if (type != ValueType.BYTES) {
                recentLiterals[slot] = literal;
                recentCells[slot] = cell;
            }
            return cell;
        }
    }
}
