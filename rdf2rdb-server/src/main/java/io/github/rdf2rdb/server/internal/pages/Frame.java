package io.github.rdf2rdb.server.internal.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rdf2rdb.server.internal.http.Guard;
import io.javalin.http.Context;

/** What surrounds every page. */
final class Frame {
    /** Pages run no script at all. The diagram has styles of its own. */
    private static final String POLICY = "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src 'self' data:;"
            + " form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final String siteName;

    Frame(String siteName) {
        this.siteName = siteName;
    }

    void send(Context context, String title, Html content) {
        Html page = head(title).open("main").markup(content.toString()).close("main", "body", "html");
        context.header("Content-Security-Policy", POLICY);
        finish(context, page);
    }

    void sendSwaggerUi(Context context) {
        Html page = head("API", "swagger-ui.css").element("div", "", "id", "swagger-ui");
        page.element("script", "", "src", Guard.ASSETS + "swagger-ui-bundle.js");
        page.element("script", "", "src", Guard.ASSETS + "api.js").close("body", "html");
        context.header("Content-Security-Policy", POLICY + "; script-src 'self'; connect-src 'self'");
        finish(context, page);
    }

    private Html head(String title, String... styleSheets) {
        Html page =
                new Html().markup("<!DOCTYPE html>").open("html", "lang", "en").open("head");
        page.open("meta", "charset", "utf-8");
        page.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        page.element("title", title.equals(siteName) ? title : title + " · " + siteName);
        page.open("link", "rel", "icon", "href", Guard.ASSETS + "icon.svg");
        for (String styleSheet : styleSheets) {
            page.open("link", "rel", "stylesheet", "href", Guard.ASSETS + styleSheet);
        }
        page.open("link", "rel", "stylesheet", "href", Guard.ASSETS + "pages.css");
        page.close("head").open("body").open("header").element("a", siteName, "class", "site", "href", "/");
        page.open("nav").link("/", "Tables").link(Pages.API, "API").link("/openapi.json", "OpenAPI");
        return page.close("nav", "header");
    }

    private static void finish(Context context, Html page) {
        context.header("Referrer-Policy", "same-origin");
        context.contentType("text/html; charset=utf-8").result(page.toString().getBytes(UTF_8));
    }
}
