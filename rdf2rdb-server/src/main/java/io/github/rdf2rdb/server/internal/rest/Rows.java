package io.github.rdf2rdb.server.internal.rest;

import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.Referrer;
import io.github.rdf2rdb.runtime.internal.entity.Row;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.server.internal.http.Addresses;
import io.github.rdf2rdb.server.internal.http.Limits;
import io.github.rdf2rdb.server.internal.http.MediaTypes;
import io.github.rdf2rdb.server.internal.http.Parameters;
import io.github.rdf2rdb.server.internal.http.Problem;
import io.github.rdf2rdb.server.internal.http.Site;
import io.github.rdf2rdb.server.internal.http.Tables;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers with one row. */
final class Rows {
    /** In {@code expand}, it adds everything that refers to the row, from any table. */
    private static final String REFERRERS = "_referrers";

    private static final List<String> PARAMETERS =
            List.of("fields", "expand", Formats.PARAMETER, RowQuery.RELATION_FILTER);

    private final Site site;
    private final Tables tables;
    private final HtmlViews views;
    private final Formats formats = new Formats().add("json", MediaTypes.JSON).add("html", MediaTypes.HTML);

    Rows(Site site, Tables tables, HtmlViews views) {
        this.site = site;
        this.tables = tables;
        this.views = views;
        site.resourceFormats().forEach(format -> formats.add(format.name(), format.mediaType()));
    }

    static Problem missing(Source source, Object id) {
        return new Problem(404, source.name() + " has no row with the id " + id);
    }

    static String address(Row row) {
        return Addresses.row(row.table(), Objects.requireNonNull(row.getId()));
    }

    Row find(Source source, long id) {
        return tables.dao(source.name()).findById(id).orElseThrow(() -> missing(source, id));
    }

    void byId(Context context, Source source, long id, Parameters parameters) {
        String type = formats.choose(context, parameters.only(PARAMETERS));
        if (type.equals(MediaTypes.JSON)) {
            boolean whole = parameters.with(Formats.PARAMETER, "").names().isEmpty();
            send(
                    context,
                    Json.bytes(whole ? Json.tree(find(source, id)) : site.read(() -> shaped(source, id, parameters))));
        } else {
            sendAs(context, type, Objects.requireNonNull(find(source, id).getIri()));
        }
    }

    void byIri(Context context) {
        Parameters given = Parameters.of(context);
        String iri = given.one("iri")
                .orElseThrow(() -> Problem.inParameter("iri", "Name the resource, as in ?iri=http://example.org/a"));
        Parameters parameters = given.with("iri", "");
        Optional<Row> row = site.read(() -> tables.findByIri(iri));
        if (row.isPresent()) {
            sendFound(context, row.get(), parameters);
            return;
        }
        String type = formats.choose(context, parameters.only(PARAMETERS));
        if (type.equals(MediaTypes.JSON)
                || site.read(() -> tables.referrersOf(iri, 1)).isEmpty()) {
            throw new Problem(404, "No table has a row with the IRI " + iri);
        }
        sendAs(context, type, iri);
    }

    /** Answers with the one row that a relation leads to, in whichever table it is. */
    void related(Context context, Source source, long id, Member relation) {
        Optional<Row> row = site.read(() -> {
            Row owner = find(source, id);
            if (relation.isInverse()) {
                Listing listing = Listing.related(source, id, relation);
                return tables.dao(listing.source().name())
                        .where(listing.scope())
                        .first();
            }
            return owner.get(relation.name()) instanceof Ref<?> ref && ref.getIri() != null
                    ? tables.findByIri(ref.getIri())
                    : Optional.<Row>empty();
        });
        sendFound(
                context,
                row.orElseThrow(() ->
                        new Problem(404, relation.name() + " of " + source.name() + " " + id + " leads to no row")),
                Parameters.of(context));
    }

    private void sendFound(Context context, Row row, Parameters parameters) {
        context.header("Content-Location", address(row));
        byId(context, tables.source(row.table()).orElseThrow(), Objects.requireNonNull(row.getId()), parameters);
    }

    private Map<Object, @Nullable Object> shaped(Source source, long id, Parameters parameters) {
        List<String> expand = new ArrayList<>(RowQuery.paths(parameters, "expand"));
        boolean withReferrers = expand.removeIf(REFERRERS::equals);
        Listing one = new Listing(source, "", Table.ID + "==" + id, "");
        Parameters rest = withReferrers ? parameters.with("expand", String.join(",", expand)) : parameters;
        Row row = new RowQuery(tables, one, rest, site.limits())
                .page().items().stream().findFirst().orElseThrow(() -> missing(source, id));
        Map<Object, @Nullable Object> json = new LinkedHashMap<>(Json.tree(row));
        if (withReferrers) {
            List<Referrer> referrers =
                    tables.referrersOf(Objects.requireNonNull(row.getIri()), Limits.EXPANDED_ROWS + 1);
            if (referrers.size() > Limits.EXPANDED_ROWS) {
                throw Relations.tooMany();
            }
            json.put(REFERRERS, referrers);
        }
        return json;
    }

    private static void send(Context context, byte[] json) {
        String tag = EntityTags.of(json);
        context.header("ETag", tag);
        if (EntityTags.isCached(context, tag)) {
            context.status(304).contentType(MediaTypes.JSON).res().setContentLength(json.length);
        } else {
            Json.send(context, json);
        }
    }

    private void sendAs(Context context, String type, String iri) {
        if (type.equals(MediaTypes.HTML)) {
            views.showResource(context, iri);
            return;
        }
        site.resourceFormats().stream()
                .filter(format -> format.mediaType().equals(type))
                .findFirst()
                .orElseThrow()
                .responder()
                .accept(context, iri);
    }
}
