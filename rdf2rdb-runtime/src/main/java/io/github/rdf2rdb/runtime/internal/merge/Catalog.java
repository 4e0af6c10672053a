package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.internal.sql.Session;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an update has to ask of a database beyond its rows, in that database's own way. */
interface Catalog {
    /**
     * A view, trigger, index, constraint or grant that has to be taken away while a table changes.
     *
     * @param drop null for a grant, which goes with the table or view that {@code name} then is
     */
    record Dependent(String name, @Nullable String drop, String create) {}

    static Catalog of(Session session) {
        return session.dialect().name().equals("SQLite") ? new SqliteCatalog(session) : new PostgresCatalog(session);
    }

    /** Keeps other writers out of these tables until the transaction ends. */
    void lock(Collection<String> tables) throws SQLException;

    /** Has foreign keys checked when the transaction ends. */
    String deferForeignKeys();

    /** The highest id that the table has ever given out. */
    long lastId(String table) throws SQLException;

    /** Makes sure that the table gives out no id up to this one, which a row is about to get. */
    void reserveIds(String table, long last) throws SQLException;

    /** A query for each column's table and name, and its default as SQL if that can be worked out without harm. */
    String columns();

    /** A condition that a column holds something other than its default. */
    String differs(String column, String byDefault);

    /** A query for each foreign key's table and column, its target's table and column, and its table as SQL names it. */
    String foreignKeys();

    /** Whatever depends on these tables and views, in the order in which it can be created. */
    List<Dependent> dependents(Set<String> names) throws SQLException;

    /** Statements that fail if a view or trigger names something that is not there. */
    List<String> validation();
}
