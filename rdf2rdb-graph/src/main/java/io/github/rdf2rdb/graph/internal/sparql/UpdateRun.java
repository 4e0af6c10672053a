package io.github.rdf2rdb.graph.internal.sparql;

import io.github.rdf2rdb.graph.Feedback;
import io.github.rdf2rdb.graph.FeedbackItem;
import io.github.rdf2rdb.graph.SparqlException;
import io.github.rdf2rdb.graph.WriteRejectedException;
import io.github.rdf2rdb.graph.internal.syntax.TermText;
import io.github.rdf2rdb.graph.internal.write.PendingTriples;
import io.github.rdf2rdb.graph.internal.write.TripleStore;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.atlas.web.HttpException;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.modify.TemplateLib;
import org.apache.jena.sparql.modify.request.Target;
import org.apache.jena.sparql.modify.request.UpdateBinaryOp;
import org.apache.jena.sparql.modify.request.UpdateCreate;
import org.apache.jena.sparql.modify.request.UpdateDataDelete;
import org.apache.jena.sparql.modify.request.UpdateDataInsert;
import org.apache.jena.sparql.modify.request.UpdateDeleteWhere;
import org.apache.jena.sparql.modify.request.UpdateDropClear;
import org.apache.jena.sparql.modify.request.UpdateLoad;
import org.apache.jena.sparql.modify.request.UpdateModify;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementTriplesBlock;
import org.apache.jena.update.Update;
import org.apache.jena.update.UpdateRequest;
import org.jspecify.annotations.Nullable;

/**
 * Runs the operations of one update request, inside the caller's transaction. Their triples are written together until
 * an operation has to read, so that a DELETE DATA and an INSERT DATA can replace a mandatory value.
 */
public final class UpdateRun {
    private final TripleStore store;
    private final Settings settings;
    private final Function<Query, List<Binding>> select;
    private final PendingTriples pending = new PendingTriples();
    private final List<FeedbackItem> items = new ArrayList<>();
    private long added;
    private long removed;

    public UpdateRun(TripleStore store, Settings settings, Function<Query, List<Binding>> select) {
        this.store = store;
        this.settings = settings;
        this.select = select;
    }

    public Feedback run(UpdateRequest request) {
        request.forEach(this::run);
        flush();
        return new Feedback(items, added, removed);
    }

    private void run(Update update) {
        if (update instanceof UpdateDataInsert insert) {
            triples(insert.getQuads()).forEach(this::add);
        } else if (update instanceof UpdateDataDelete delete) {
            inDefaultGraph(delete.getQuads()).forEach(pending::remove);
        } else if (update instanceof UpdateDeleteWhere delete) {
            List<Triple> pattern = inDefaultGraph(delete.getQuads());
            if (pattern.size() == delete.getQuads().size()) {
                ElementGroup where = new ElementGroup();
                where.addElement(new ElementTriplesBlock(BasicPattern.wrap(pattern)));
                modify(where(where), pattern, List.of());
            }
        } else if (update instanceof UpdateModify modify) {
            modify(modify);
        } else if (update instanceof UpdateDropClear clear) {
            clear(clear);
        } else if (update instanceof UpdateLoad load) {
            load(load);
        } else if (update instanceof UpdateCreate create && !create.isSilent()) {
            throw noNamedGraphs(create.getGraph());
        } else if (update instanceof UpdateBinaryOp copy && !copy.isSilent()) {
            for (Target target : List.of(copy.getSrc(), copy.getDest())) {
                requireDefault(target.getGraph());
            }
        }
    }

    private void modify(UpdateModify modify) {
        Node with = modify.getWithIRI();
        if (with != null && !Quad.isDefaultGraph(with) && !modify.hasInsertClause()) {
            return;
        }
        requireDefault(with);
        Query where = where(modify.getWherePattern());
        modify.getUsing().forEach(graph -> where.addGraphURI(graph.getURI()));
        modify.getUsingNamed().forEach(graph -> where.addNamedGraphURI(graph.getURI()));
        modify(where, inDefaultGraph(modify.getDeleteQuads()), triples(modify.getInsertQuads()));
    }

    private static Query where(Element pattern) {
        Query query = new Query();
        query.setQuerySelectType();
        query.setQueryPattern(pattern);
        query.setQueryResultStar(true);
        query.ensureResultVars();
        return query;
    }

    private void modify(Query where, List<Triple> toDelete, List<Triple> toInsert) {
        flush();
        List<Binding> solutions = select.apply(where);
        TemplateLib.calcTriples(toDelete, solutions.iterator()).forEachRemaining(pending::remove);
        TemplateLib.calcTriples(toInsert, solutions.iterator()).forEachRemaining(this::add);
    }

    /** SPARQL leaves out what a template makes that is not RDF, such as a literal subject. */
    private void add(Triple triple) {
        if (Quad.create(Quad.defaultGraphIRI, triple).isLegalAsData()) {
            pending.add(triple);
        }
    }

    private void clear(UpdateDropClear clear) {
        if (clear.isAll() || clear.isDefault()) {
            flush();
            write(() -> store.clear(settings.onUnknown()));
        } else if (clear.isOneGraph() && !clear.isSilent()) {
            throw noNamedGraphs(clear.getGraph());
        }
    }

    private void load(UpdateLoad load) {
        try {
            requireDefault(load.getDest());
            if (!settings.fetching()) {
                throw new SparqlException("LOAD <" + load.getSource()
                        + "> is refused: updates fetch nothing unless allowFetching is set");
            }
            RDFParser.source(load.getSource()).toGraph().find().forEach(this::add);
        } catch (SparqlException | JenaException | HttpException e) {
            if (!load.isSilent()) {
                throw e instanceof SparqlException refusal
                        ? refusal
                        : new SparqlException("Cannot LOAD <" + load.getSource() + ">: " + e.getMessage(), e);
            }
        }
    }

    private void flush() {
        write(() -> pending.writeTo(store, settings.onUnknown()));
    }

    private void write(Supplier<Feedback> write) {
        try {
            Feedback feedback = write.get();
            items.addAll(feedback.items());
            added += feedback.added();
            removed += feedback.removed();
        } catch (WriteRejectedException e) {
            items.addAll(e.feedback().items());
            throw new WriteRejectedException(new Feedback(items, 0, 0));
        }
    }

    private static List<Triple> triples(List<Quad> quads) {
        quads.forEach(quad -> requireDefault(quad.getGraph()));
        return inDefaultGraph(quads);
    }

    /** There is nothing to delete from any other graph. */
    private static List<Triple> inDefaultGraph(List<Quad> quads) {
        return quads.stream()
                .filter(quad -> quad.isTriple() || quad.isDefaultGraph())
                .map(Quad::asTriple)
                .toList();
    }

    private static void requireDefault(@Nullable Node graph) {
        if (graph != null && !Quad.isDefaultGraph(graph)) {
            throw noNamedGraphs(graph);
        }
    }

    private static SparqlException noNamedGraphs(Node graph) {
        return new SparqlException("There is no graph " + TermText.PLAIN.of(graph)
                + ": a database is one default graph. Leave the name out");
    }
}
