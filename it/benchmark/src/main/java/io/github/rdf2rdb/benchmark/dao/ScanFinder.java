package io.github.rdf2rdb.benchmark.dao;

import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteDataSource;

/** Notes the queries that run on a SQLite database, and asks which tables they read from end to end. */
final class ScanFinder {
    private final SQLiteDataSource database = new SQLiteDataSource();
    private final Set<String> queries = new HashSet<>();

    ScanFinder(String url) {
        database.setUrl(url);
    }

    DataSource dataSource() {
        return proxy(DataSource.class, (self, getConnection, none) -> {
            Connection connection = database.getConnection();
            return proxy(Connection.class, (same, method, arguments) -> {
                if (method.getName().equals("prepareStatement")
                        && arguments[0].toString().startsWith("SELECT")) {
                    queries.add(arguments[0].toString());
                }
                return method.invoke(connection, arguments);
            });
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(ScanFinder.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    /** The number of rows in each table that one of the queries scans, directly or by an index. */
    Map<String, Long> scannedTables() throws SQLException {
        Map<String, Long> scanned = new TreeMap<>();
        // The runtime's own connections have the SQL functions that its queries call.
        try (Connections connections = Connections.open(JdbcUrl.of(database.getUrl()));
                Session session = connections.lease()) {
            Connection connection = session.connection();
            for (String query : queries) {
                for (int page : scannedRootPages(connection, query)) {
                    String table = ask(connection, "SELECT max(tbl_name) FROM sqlite_master WHERE rootpage = " + page);
                    if (table != null) {
                        scanned.put(table, Long.valueOf(ask(connection, "SELECT count(*) FROM \"" + table + "\"")));
                    }
                }
            }
        }
        return scanned;
    }

    /** In SQLite's bytecode a scan starts by moving a cursor to one end, where a search starts by seeking. */
    private static List<Integer> scannedRootPages(Connection connection, String query) throws SQLException {
        Map<Integer, Integer> rootPages = new HashMap<>();
        List<Integer> scanned = new ArrayList<>();
        try (PreparedStatement explain = connection.prepareStatement("EXPLAIN " + query);
                ResultSet code = explain.executeQuery()) {
            while (code.next()) {
                String operation = code.getString("opcode");
                if (operation.equals("OpenRead")) {
                    rootPages.put(code.getInt("p1"), code.getInt("p2"));
                } else if (operation.equals("Rewind") || operation.equals("Last")) {
                    scanned.add(rootPages.getOrDefault(code.getInt("p1"), -1));
                }
            }
        }
        return scanned;
    }

    private static @Nullable String ask(Connection connection, String sql) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement(sql);
                ResultSet row = query.executeQuery()) {
            return row.next() ? row.getString(1) : null;
        }
    }
}
