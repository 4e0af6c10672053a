package io.github.rdf2rdb.runtime.shop;

import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.SchemaJson;
import io.github.rdf2rdb.runtime.internal.sql.Ddl;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;
import org.sqlite.SQLiteDataSource;

/** Makes databases with the shop's schema, and rows for them. */
public final class Shop {
    public static final String EX = "http://example.org/";

    private Shop() {}

    public static Schema schema() {
        try (InputStream json = Shop.class.getResourceAsStream("shop.schema.json")) {
            return SchemaJson.read(new String(json.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Creates the tables in an empty database, and returns its URL. */
    public static String create(String url) {
        try (Connection connection = DriverManager.getConnection(url);
                java.sql.Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            Ddl ddl = new Ddl(schema(), Dialect.of(connection));
            for (String sql : Stream.concat(ddl.beforeRows().stream(), ddl.afterRows().stream())
                    .toList()) {
                statement.execute(sql);
            }
            OwnTables.writeSchema(connection, schema());
            connection.commit();
            return url;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public static DataSource dataSource(String url) {
        if (url.startsWith("jdbc:sqlite:")) {
            SQLiteDataSource sqlite = new SQLiteDataSource();
            sqlite.setUrl(url);
            return sqlite;
        }
        PGSimpleDataSource postgres = new PGSimpleDataSource();
        postgres.setUrl(url);
        return postgres;
    }

    public static Book book(String title) {
        Book book = new Book();
        book.setTitle(title);
        return book;
    }

    public static Publisher publisher(String name) {
        Publisher publisher = new Publisher();
        publisher.setName(name);
        return publisher;
    }

    /** The titles, joined by spaces. */
    public static String titles(List<Book> books) {
        return books.stream().map(Book::getTitle).collect(Collectors.joining(" "));
    }
}
