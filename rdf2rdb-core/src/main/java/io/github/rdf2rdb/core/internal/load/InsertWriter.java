package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;

/** Writes many rows with each {@code INSERT}. */
final class InsertWriter implements BatchWriter {
    private static final int PARAMETERS_PER_STATEMENT = 512;

    private final Connection connection;
    private final Dialect dialect;

    InsertWriter(Connection connection, Dialect dialect) {
        this.connection = connection;
        this.dialect = dialect;
    }

    @Override
    public void write(Batch batch) throws SQLException {
        int rowsPerStatement =
                Math.max(1, PARAMETERS_PER_STATEMENT / batch.target().columns().size());
        int inFullStatements = batch.rowCount() - batch.rowCount() % rowsPerStatement;
        write(batch, 0, inFullStatements, rowsPerStatement);
        write(batch, inFullStatements, batch.rowCount(), batch.rowCount() - inFullStatements);
    }

    private void write(Batch batch, int from, int to, int rowsPerStatement) throws SQLException {
        if (from == to) {
            return;
        }
        Batch.Target target = batch.target();
        int width = target.columns().size();
        String row = "(" + String.join(", ", Collections.nCopies(width, "?")) + ")";
        try (PreparedStatement insert = connection.prepareStatement(
                "INSERT INTO " + Sql.quote(target.sqlName()) + " (" + Sql.quoteAll(target.columns()) + ") VALUES "
                        + String.join(", ", Collections.nCopies(rowsPerStatement, row)))) {
            for (int first = from; first < to; first += rowsPerStatement) {
                int parameter = 1;
                for (int i = first; i < first + rowsPerStatement; i++) {
                    for (int column = 0; column < width; column++) {
                        dialect.bind(insert, parameter++, target.types().get(column), batch.cell(i, column));
                    }
                }
                insert.executeUpdate();
            }
        }
    }
}
