package io.github.rdf2rdb.runtime.internal.sql;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ValueColumnsTest {
    /** Each line has a field's type and datatype, and then literals as people write them. */
    private static final String CASES = """
            LONG integer 1 01 +1 -0 9223372036854775807
            DECIMAL decimal 1.50 1. .5 -0.0 0.1000000000000000000001 99999999999999999999 1152921504606846977.5
            DOUBLE double NaN INF -0.0 1e0 1.0E400 4.9E-324
            BOOLEAN boolean true 1 0
            DATE date 2021-03-04 2021-03-04+02:00 -0044-03-15 0000-01-01
            OFFSET_DATE_TIME dateTime 2021-03-04T23:30:00-05:00 2021-03-04T24:00:00Z 2021-03-04T10:00:00.1234567891Z
            LOCAL_DATE_TIME dateTime 2021-03-04T10:00:00.500 -0044-03-15T12:00:00 1582-10-10T00:00:00
            BYTES hexBinary 00ff 00FF
            STRING string 00501 a\0b \\u0000 \uFFFD
            """;

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aLiteralComesBackAsItWasWritten(Engine engine, @TempDir Path folder) throws SQLException {
        try (Connection connection = DriverManager.getConnection(engine.newDatabase(folder))) {
            Dialect dialect = Dialect.of(connection);
            for (String line : CASES.lines().toList()) {
                List<String> words = List.of(line.split(" ", -1));
                ValueType type = ValueType.valueOf(words.get(0));
                ValueColumns columns =
                        new ValueColumns(dialect, new ValueFormat(type, Datatypes.XSD + words.get(1), 0));
                try (PreparedStatement create = connection.prepareStatement(
                        "CREATE TABLE t_" + type + " (v " + dialect.columnType(type) + ")")) {
                    create.execute();
                }
                for (String text : words.subList(2, words.size())) {
                    Literal literal = Literal.typed(text, columns.format().datatype());
                    ValueColumns.Stored stored = columns.storeLiteral(literal);
                    Object read = throughColumn(connection, columns, stored.value());
                    assertThat(columns.literal(read, stored.spelling())).isEqualTo(literal);
                    assertThat(columns.mayBeNarrowed(read) ? columns.value(read, stored.spelling()) : read)
                            .as(text)
                            .isEqualTo(columns.format().parse(literal));
                }
            }
        }
    }

    private static Object throughColumn(Connection connection, ValueColumns columns, Object value) throws SQLException {
        try (PreparedStatement insert =
                connection.prepareStatement("INSERT INTO t_" + columns.format().type() + " VALUES (?) RETURNING v")) {
            columns.bind(insert, 1, value);
            try (ResultSet row = insert.executeQuery()) {
                return row.next() ? columns.read(row, 1) : null;
            }
        }
    }

    @Test
    void aSpellingAppliesOnlyWhileItsValueIsStored() {
        ValueColumns columns =
                new ValueColumns(SqliteDialect.INSTANCE, new ValueFormat(ValueType.LONG, Datatypes.INTEGER, 0));
        Spelling spelling =
                columns.storeLiteral(Literal.typed("+1", Datatypes.XSD + "int")).spelling();
        assertThat(columns.literal(1L, spelling)).isEqualTo(Literal.typed("+1", Datatypes.XSD + "int"));
        assertThat(columns.literal(2L, spelling)).isEqualTo(Literal.typed("2", Datatypes.INTEGER));
    }
}
