package io.github.rdf2rdb.server.internal.rest;

import io.github.rdf2rdb.server.internal.http.Parameters;
import io.javalin.http.Context;

/** What a browser gets at the addresses of the API. */
public interface HtmlViews {
    void showRows(Context context, Listing listing, Parameters parameters);

    /** Shows a resource, which need not have a row. */
    void showResource(Context context, String iri);
}
