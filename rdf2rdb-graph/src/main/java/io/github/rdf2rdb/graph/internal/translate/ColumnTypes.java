package io.github.rdf2rdb.graph.internal.translate;

import io.github.rdf2rdb.graph.internal.catalog.SqlColumn;
import io.github.rdf2rdb.graph.internal.catalog.SqlTable;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.translate.Type.Kind;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.SQLException;

/** Finds out how the database compares a column's values. The declared type does not say it all. */
final class ColumnTypes {
    private static final String AS_WRITTEN = "STR(%s)";

    private final MappedSession session;
    private final boolean sqlite;

    ColumnTypes(MappedSession session, boolean sqlite) {
        this.session = session;
        this.sqlite = sqlite;
    }

    Type of(SqlTable table, SqlColumn column, ValueFormat format) throws SQLException {
        String name = table.name() + "." + column.name();
        String cell = Sql.quote(column.name());
        ValueType type = format.type().isText() ? ValueType.STRING : format.type();
        String form = format.datatype() + format.scale();
        if (sqlite && type == ValueType.LOCAL_DATE_TIME && !has(table, "datetime(" + cell + ") IS NOT " + cell)) {
            return Type.of(Kind.TIMESTAMP).inForm(form + " ").heldAs("REPLACE(STR(%s), 'T', ' ')");
        }
        if (has(table, session.syntax().irregular(cell, type))) {
            return Type.opaque(name + " holds values that are not ordinary ones of its type, and SPARQL would compare"
                    + " them differently. Correct them, or only select the column");
        }
        Type opaque = Type.opaque("SPARQL does not compare the " + column.sqlType() + " values of " + name
                + " as SQL does. Only select the column, or cast it in a view");
        return switch (type) {
            case LONG -> sqlite ? Type.INTEGER.heldAs(AS_WRITTEN) : Type.INTEGER;
            case DECIMAL ->
                column.sqlType().equals("money") && !sqlite
                        ? opaque
                        : Type.of(Kind.DECIMAL).inForm(form);
            case DOUBLE ->
                column.sqlType().equals("float4") && !sqlite
                        ? Type.of(Kind.DOUBLE).inForm(Comparisons.SINGLE_PRECISION)
                        : Type.of(Kind.DOUBLE).inForm(form);
            case BOOLEAN -> Type.of(Kind.BOOLEAN);
            case BYTES -> Type.of(Kind.BYTES).inForm(form).withoutOrder("SPARQL cannot sort the bytes of " + name);
            case DATE -> sqlite ? Type.of(Kind.DATE).heldAs(AS_WRITTEN) : Type.of(Kind.DATE);
            case LOCAL_DATE_TIME -> new Type(Kind.TIMESTAMP, form, null, null, sqlite ? AS_WRITTEN : null);
            case OFFSET_DATE_TIME -> sqlite ? opaque : Type.of(Kind.TIMESTAMPTZ).inForm(form);
            case STRING, LANG_STRING -> text(table, column, opaque);
        };
    }

    private Type text(SqlTable table, SqlColumn column, Type opaque) throws SQLException {
        String cell = Sql.quote(column.name());
        String name = table.name() + "." + column.name();
        String sqlType = sqlite ? "text" : column.sqlType();
        if (sqlType.equals("uuid")) {
            return Type.of(Kind.UUID);
        }
        boolean unpadded = sqlType.equals("bpchar")
                && !has(table, "octet_length(" + cell + ") > octet_length(CAST(" + cell + " AS TEXT))");
        if (!unpadded && !sqlType.equals("text") && !sqlType.equals("varchar")) {
            return opaque;
        }
        // A constant takes on the column's collation in a union with it.
        String probe = "SELECT 1 FROM (SELECT " + cell + " AS v FROM "
                + table.rows().sql() + " WHERE 1 = 0 UNION ALL SELECT 'a') t WHERE ";
        String unlike = "the collation of " + name + " is not that of SPARQL, which goes by code point. Add "
                + session.syntax().byCodePoint("").strip() + " to it to ask for that";
        boolean lenient = session.exists(Fragment.of(probe + (unpadded ? "v = 'A'" : "v IN ('A', 'a ')")));
        boolean linguistic = session.exists(Fragment.of(probe + "v < 'B'"));
        return new Type(
                unpadded ? Kind.CHAR : Kind.TEXT, "", lenient ? unlike : null, linguistic ? unlike : null, null);
    }

    boolean has(SqlTable table, String condition) throws SQLException {
        return session.exists(Fragment.of("SELECT 1 FROM " + table.rows().sql() + " WHERE " + condition));
    }
}
