package io.github.rdf2rdb.server.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/** The addresses of tables and rows. Names may hold any letter, so they are always percent-encoded. */
public final class Addresses {
    public static final String LOOKUP = "/-/resource";

    /** What follows a table's address in place of an id. */
    public static final String AGGREGATE = "aggregate";

    private Addresses() {}

    public static String table(String name) {
        return "/" + encode(name);
    }

    public static String row(String table, long id) {
        return table(table) + "/" + id;
    }

    public static String lookup(String iri) {
        return LOOKUP + "?iri=" + encode(iri);
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
