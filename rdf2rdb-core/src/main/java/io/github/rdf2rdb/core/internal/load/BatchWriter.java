package io.github.rdf2rdb.core.internal.load;

import java.sql.SQLException;

/** The quickest way to put many rows into a database. */
interface BatchWriter extends AutoCloseable {
    /** Sets the empty database up for tables of about this size. */
    default void start(long statementsPerTable) throws SQLException {}

    void write(Batch batch) throws SQLException;

    /** Makes the entity table's next id follow the ones that were written. */
    default void finishTable(String sqlName, long lastId) throws SQLException {}

    @Override
    default void close() throws SQLException {}
}
