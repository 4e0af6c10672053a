package io.github.rdf2rdb.server.internal.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.rdf2rdb.server.internal.http.Addresses;
import io.github.rdf2rdb.server.internal.http.Guard;
import io.github.rdf2rdb.server.internal.http.MediaTypes;
import io.github.rdf2rdb.server.internal.http.Parameters;
import io.github.rdf2rdb.server.internal.http.Problem;
import io.github.rdf2rdb.server.internal.http.Site;
import io.github.rdf2rdb.server.internal.http.Tables;
import io.github.rdf2rdb.server.internal.rest.HtmlViews;
import io.github.rdf2rdb.server.internal.rest.Listing;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;

/** The pages of one database. Each is made from one state of it. */
public final class Pages implements HtmlViews {
    static final String API = "/-/api";

    private final Site site;
    private final Tables tables;
    private final Frame frame;

    public Pages(Site site, Tables tables) {
        this.site = site;
        this.tables = tables;
        frame = new Frame(site.name());
    }

    public void addTo(RoutesConfig routes) {
        Site.get(routes, "/", this::home);
        Site.get(routes, API, frame::sendSwaggerUi);
        Site.get(routes, Guard.ASSETS + "{name}", Assets::serve);
        site.showProblemsWith(this::showProblem);
    }

    /** Any other client gets the names to go on with. */
    private void home(Context context) {
        if (MediaTypes.negotiate(context, List.of(MediaTypes.JSON, MediaTypes.HTML))
                .equals(MediaTypes.HTML)) {
            frame.send(context, site.name(), site.read(() -> new HomePage(tables).render(site.name())));
            return;
        }
        ObjectNode index = JsonNodeFactory.instance.objectNode().put("openapi", "/openapi.json");
        ObjectNode ofTables = index.putObject("tables");
        tables.schema().tables().forEach(table -> ofTables.put(table.name(), Addresses.table(table.name())));
        ObjectNode ofViews = index.putObject("views");
        tables.schema().views().forEach(view -> ofViews.put(view.name(), Addresses.table(view.name())));
        context.contentType(MediaTypes.JSON).result(index.toString().getBytes(UTF_8));
    }

    @Override
    public void showRows(Context context, Listing listing, Parameters parameters) {
        TablePage page = new TablePage(context, new Labels(tables, context), listing, parameters);
        frame.send(context, listing.title(), site.read(() -> page.render(tables, site.limits())));
    }

    @Override
    public void showResource(Context context, String iri) {
        site.read(() -> {
            ResourcePage page = new ResourcePage(tables, new Labels(tables, context), iri);
            frame.send(context, page.title(), page.render(site.resourceFormats()));
            return page;
        });
    }

    private void showProblem(Context context, Problem problem) {
        Html html = new Html()
                .element("h1", problem.title())
                .element("p", problem.detail(), "class", "error", "role", "alert");
        // A visitor who has not got past the guard does not learn the database's name.
        (problem.status() == 401 || problem.status() == 403 ? new Frame("rdf2rdb") : frame)
                .send(context, problem.title(), html);
    }
}
