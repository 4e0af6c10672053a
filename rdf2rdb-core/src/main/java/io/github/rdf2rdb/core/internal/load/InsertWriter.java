package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes to SQLite, with many rows in each {@code INSERT}. */
final class InsertWriter implements BatchWriter {
    private static final int MAX_OPEN_STATEMENTS = 32;

    /** From here on, less is wasted at the ends of larger pages than in the nearly empty pages of small tables. */
    private static final long LARGE_TABLE_STATEMENTS = 20_000;

    private final Connection connection;
    private final Map<Insert, PreparedStatement> prepared = new HashMap<>();

    private record Insert(String sqlName, int rows) {}

    InsertWriter(Connection connection) {
        this.connection = connection;
    }

    @Override
    public void start(long statementsPerTable) throws SQLException {
        if (statementsPerTable >= LARGE_TABLE_STATEMENTS) {
            Scripts.run(connection, List.of("PRAGMA page_size = 16384"));
        }
    }

    @Override
    public void write(Batch batch) throws SQLException {
        int width = batch.target().columns().size();
        int rows = batch.target().rowsPerStatement();
        int written = 0;
        while (written < batch.rowCount()) {
            int count = batch.rowCount() - written >= rows ? rows : 1;
            execute(statement(batch.target(), count), batch, written * width, count * width);
            written += count;
        }
    }

    private static void execute(PreparedStatement insert, Batch batch, int firstCell, int cells) throws SQLException {
        for (int i = 0; i < cells; i++) {
            insert.setObject(i + 1, batch.cell(firstCell + i));
        }
        // Unlike executeUpdate, a batch does not ask for the generated key after each run.
        insert.addBatch();
        insert.executeBatch();
    }

    private PreparedStatement statement(Batch.Target target, int rows) throws SQLException {
        Insert insert = new Insert(target.sqlName(), rows);
        PreparedStatement statement = prepared.get(insert);
        if (statement == null) {
            if (prepared.size() == MAX_OPEN_STATEMENTS) {
                close();
            }
            String row = target.types().stream()
                    .map(type -> type == ValueType.STRING ? "CAST(? AS TEXT)" : "?")
                    .collect(Collectors.joining(", ", "(", ")"));
            statement = connection.prepareStatement("INSERT OR FAIL INTO " + Sql.quote(target.sqlName()) + " ("
                    + Sql.quoteAll(target.columns()) + ") VALUES " + String.join(", ", Collections.nCopies(rows, row)));
            prepared.put(insert, statement);
        }
        return statement;
    }

    @Override
    public void close() throws SQLException {
        for (PreparedStatement statement : prepared.values()) {
            statement.close();
        }
        prepared.clear();
    }
}
