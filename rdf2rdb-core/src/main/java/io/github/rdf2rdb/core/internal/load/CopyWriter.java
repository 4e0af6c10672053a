package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/** Writes rows with PostgreSQL's {@code COPY}, in its text format. */
final class CopyWriter implements BatchWriter {
    private final Connection connection;

    CopyWriter(Connection connection) {
        this.connection = connection;
    }

    @Override
    public void write(Batch batch) throws SQLException {
        Batch.Target target = batch.target();
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < batch.rowCount(); row++) {
            for (int column = 0; column < target.columns().size(); column++) {
                Object cell = batch.cell(row * target.columns().size() + column);
                boolean isText = target.types().get(column) == ValueType.STRING;
                append(
                        text.append(column == 0 ? "" : "\t"),
                        isText && cell instanceof byte[] utf8 ? new String(utf8, StandardCharsets.UTF_8) : cell);
            }
            text.append('\n');
        }
        String copy = "COPY " + Sql.quote(target.sqlName()) + " (" + Sql.quoteAll(target.columns()) + ") FROM STDIN";
        try {
            connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn(copy, new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new SQLException(e.getMessage(), e);
        }
    }

    @Override
    public void finishTable(String sqlName, long lastId) throws SQLException {
        Scripts.run(
                connection,
                List.of("ALTER TABLE " + Sql.quote(sqlName) + " ALTER COLUMN id RESTART WITH " + (lastId + 1)));
    }

    private static void append(StringBuilder text, @Nullable Object cell) {
        if (cell == null) {
            text.append("\\N");
        } else if (cell instanceof String string) {
            appendEscaped(text, string);
        } else if (cell instanceof byte[] bytes) {
            text.append("\\\\x").append(HexFormat.of().formatHex(bytes));
        } else if (cell instanceof BigDecimal number) {
            text.append(number.toPlainString());
        } else if (cell instanceof LocalDate date) {
            appendTime(text, date, "");
        } else if (cell instanceof LocalDateTime time) {
            appendTime(text, time.toLocalDate(), " " + time.toLocalTime());
        } else if (cell instanceof OffsetDateTime time) {
            appendTime(text, time.toLocalDate(), " " + time.toLocalTime() + time.getOffset());
        } else {
            text.append(cell);
        }
    }

    /** PostgreSQL has no year zero: ISO's year 0 is its 1 BC. */
    private static void appendTime(StringBuilder text, LocalDate date, String time) {
        if (date.getYear() > 0) {
            text.append(date).append(time);
        } else {
            text.append(String.format(
                    Locale.ROOT,
                    "%04d-%02d-%02d%s BC",
                    1 - date.getYear(),
                    date.getMonthValue(),
                    date.getDayOfMonth(),
                    time));
        }
    }

    private static void appendEscaped(StringBuilder text, String string) {
        for (int i = 0; i < string.length(); i++) {
            char c = string.charAt(i);
            switch (c) {
                case '\\' -> text.append("\\\\");
                case '\t' -> text.append("\\t");
                case '\n' -> text.append("\\n");
                case '\r' -> text.append("\\r");
                default -> text.append(c);
            }
        }
    }
}
