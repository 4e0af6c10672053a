package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

final class SqliteCatalog implements Catalog {
    private static final Pattern NAME = Pattern.compile("(?i)(?!null$|true$|false$)\"?((?<=\")[^\"]*|[a-z_]\\w*)\"?");

    private final Session session;

    SqliteCatalog(Session session) {
        this.session = session;
    }

    /** There is one writer at a time, and the caller's own transaction may not be that one yet. */
    @Override
    public void lock(Collection<String> tables) throws SQLException {
        session.dialect().querySyntax().claimWriting(session);
    }

    @Override
    public String deferForeignKeys() {
        return "PRAGMA defer_foreign_keys = ON";
    }

    /** SQLite gives out no id until a row takes it. */
    @Override
    public long lastId(String table) throws SQLException {
        return session.dialect().querySyntax().newIds(session, table, 1)[0] - 1;
    }

    /** AUTOINCREMENT notes each id by itself. */
    @Override
    public void reserveIds(String table, long last) {}

    @Override
    public String columns() {
        return "SELECT t.name, c.name, c.dflt_value"
                + " FROM sqlite_master t, pragma_table_info(t.name) c"
                + " WHERE t.type = 'table' AND t.rootpage > 0";
    }

    @Override
    public String differs(String column, String byDefault) {
        // SQLite takes a name for text in a default, and nowhere else.
        Matcher name = NAME.matcher(byDefault);
        return column + " IS NOT (" + (name.matches() ? Sql.constant(name.group(1)) : byDefault) + ")";
    }

    @Override
    public String foreignKeys() {
        return "SELECT t.name, k.\"from\", lower(k.\"table\"), coalesce(k.\"to\", 'id'), printf('\"%w\"', t.name)"
                + " FROM sqlite_master t, pragma_foreign_key_list(t.name) k WHERE t.type = 'table' AND t.rootpage > 0";
    }

    /** SQLite keeps no record of dependencies, so whatever has the name as a word counts. */
    @Override
    public List<Dependent> dependents(Set<String> names) throws SQLException {
        List<Dependent> all = new ArrayList<>();
        session.forEach(
                "SELECT name, upper(type), sql FROM sqlite_master WHERE type <> 'table' AND sql IS NOT NULL"
                        + " ORDER BY type = 'trigger', rowid",
                none -> {},
                row -> all.add(new Dependent(
                        row.getString(1),
                        "DROP " + row.getString(2) + " " + Sql.quote(row.getString(1)),
                        row.getString(3))));
        Set<String> found = new HashSet<>();
        for (Collection<String> wave = names; !wave.isEmpty(); ) {
            Pattern word = Pattern.compile(
                    wave.stream().map(Pattern::quote).collect(Collectors.joining("|", "(?<!\\w)(", ")(?!\\w)")),
                    Pattern.CASE_INSENSITIVE);
            wave = new ArrayList<>();
            for (Dependent dependent : all) {
                if (word.matcher(dependent.create()).find()
                        && found.add(dependent.create())
                        && dependent.create().startsWith("CREATE VIEW")) {
                    wave.add(dependent.name());
                }
            }
        }
        all.removeIf(dependent -> !found.contains(dependent.create()));
        return all;
    }

    /** Renaming a column, even to its own name, has SQLite resolve every view and trigger. */
    @Override
    public List<String> validation() {
        return List.of("ALTER TABLE _loaded RENAME COLUMN part TO part");
    }
}
