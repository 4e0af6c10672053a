package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

final class PostgresCatalog implements Catalog {
    /** Leaves out the keys and the check that rdf2rdb gives its own tables. */
    private static final String DEPENDENTS = """
            WITH RECURSIVE path (oid, depth) AS (
              SELECT to_regclass(quote_ident(name))::oid, 0 FROM unnest(?) name
              UNION
              SELECT r.ev_class, depth + 1 FROM path
              JOIN pg_depend d ON d.refobjid = path.oid AND d.classid = 'pg_rewrite'::regclass
              JOIN pg_rewrite r ON r.oid = d.objid AND r.ev_class <> path.oid
              JOIN pg_class v ON v.oid = r.ev_class AND v.relkind = 'v'),
            rel AS (
              SELECT c.oid, c.oid::regclass AS sql, relname, relkind, reloptions, relacl, relowner,
                (SELECT max(depth) FROM path WHERE path.oid = c.oid) AS depth
              FROM pg_class c WHERE c.oid IN (SELECT oid FROM path))
            SELECT relname::text, 'DROP VIEW ' || sql, 'CREATE VIEW ' || sql
                || coalesce(' WITH (' || array_to_string(reloptions, ', ') || ')', '')
                || ' AS' || rtrim(pg_get_viewdef(oid), ';'), 1, depth
              FROM rel WHERE relkind = 'v'
            UNION ALL
            SELECT i.relname::text, 'DROP INDEX ' || i.oid::regclass, pg_get_indexdef(i.oid), 2, 0
              FROM rel JOIN pg_index x ON x.indrelid = rel.oid JOIN pg_class i ON i.oid = x.indexrelid
              WHERE NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = i.oid)
            UNION ALL
            SELECT conname::text, format('ALTER TABLE %s DROP CONSTRAINT %I', sql, conname),
                format('ALTER TABLE %s ADD CONSTRAINT %I %s', sql, conname, pg_get_constraintdef(k.oid)), 2, 0
              FROM rel JOIN pg_constraint k ON conrelid = rel.oid
              WHERE contype IN ('c', 'u', 'x') AND pg_get_constraintdef(k.oid) <> 'UNIQUE (iri)'
                AND pg_get_constraintdef(k.oid) NOT LIKE 'CHECK (((% IS NULL) <> (% IS NULL)))'
            UNION ALL
            SELECT tgname::text, format('DROP TRIGGER %I ON %s', tgname, sql), pg_get_triggerdef(t.oid)
                || CASE tgenabled WHEN 'D' THEN format('; ALTER TABLE %s DISABLE TRIGGER %I', sql, tgname) ELSE '' END,
                3, 0
              FROM rel JOIN pg_trigger t ON tgrelid = rel.oid WHERE NOT tgisinternal
            UNION ALL
            SELECT relname::text, NULL, format('GRANT %s ON %s TO %s', privilege_type, sql,
                CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END), 4, 0
              FROM rel, aclexplode(relacl) WHERE grantee <> relowner
            ORDER BY 4, 5, 1
            """;

    private final Session session;

    PostgresCatalog(Session session) {
        this.session = session;
    }

    @Override
    public void lock(Collection<String> tables) throws SQLException {
        session.execute("LOCK TABLE " + Sql.quoteAll(List.copyOf(tables)) + " IN EXCLUSIVE MODE");
    }

    @Override
    public String deferForeignKeys() {
        return "SET CONSTRAINTS ALL DEFERRED";
    }

    @Override
    public long lastId(String table) throws SQLException {
        String sql = "SELECT greatest(pg_sequence_last_value(pg_get_serial_sequence(?, 'id')), max(id), 0) FROM "
                + Sql.quote(table);
        try (Session.Cursor cursor = session.open(sql, statement -> statement.setString(1, Sql.quote(table)))) {
            return cursor.rows().next() ? cursor.rows().getLong(1) : 0;
        }
    }

    @Override
    public void reserveIds(String table, long last) throws SQLException {
        session.forEach(
                "SELECT setval(pg_get_serial_sequence(?, 'id'), " + last + ")",
                statement -> statement.setString(1, Sql.quote(table)),
                row -> {});
    }

    @Override
    public String columns() {
        return "SELECT t.relname, c.attname, CASE WHEN c.attgenerated <> '' THEN quote_ident(c.attname)"
                + " WHEN strpos(pg_get_expr(adbin, adrelid), '(') = 0"
                + " THEN format('CAST(%s AS %s)', pg_get_expr(adbin, adrelid), format_type(atttypid, atttypmod)) END"
                + " FROM pg_class t JOIN pg_attribute c ON c.attrelid = t.oid"
                + " LEFT JOIN pg_attrdef ON adrelid = t.oid AND adnum = c.attnum"
                + " WHERE t.relkind = 'r' AND c.attnum > 0 AND NOT c.attisdropped AND pg_table_is_visible(t.oid)";
    }

    /** Compares text, since a type such as json has no equality. */
    @Override
    public String differs(String column, String byDefault) {
        return column + "::text IS DISTINCT FROM (" + byDefault + ")::text";
    }

    @Override
    public String foreignKeys() {
        return "SELECT CASE WHEN pg_table_is_visible(t.oid) THEN t.relname::text ELSE t.oid::regclass::text END,"
                + " c.attname, target.relname, key.attname, t.oid::regclass::text FROM pg_constraint k"
                + " JOIN pg_class t ON t.oid = conrelid JOIN pg_class target ON target.oid = confrelid"
                + " JOIN pg_attribute c ON c.attrelid = conrelid AND c.attnum = conkey[1]"
                + " JOIN pg_attribute key ON key.attrelid = confrelid AND key.attnum = confkey[1]"
                + " WHERE contype = 'f' AND pg_table_is_visible(confrelid)";
    }

    @Override
    public List<Dependent> dependents(Set<String> names) throws SQLException {
        List<Dependent> dependents = new ArrayList<>();
        session.forEach(
                DEPENDENTS,
                statement -> statement.setArray(1, session.connection().createArrayOf("text", names.toArray())),
                row -> dependents.add(new Dependent(row.getString(1), row.getString(2), row.getString(3))));
        return dependents;
    }

    @Override
    public List<String> validation() {
        return List.of();
    }
}
