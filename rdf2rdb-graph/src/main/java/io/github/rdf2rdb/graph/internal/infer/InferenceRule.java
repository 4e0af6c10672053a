package io.github.rdf2rdb.graph.internal.infer;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sparql.util.NodeFactoryExtra;
import org.jspecify.annotations.Nullable;

/** A condition, and the triples that hold wherever it is met. */
public final class InferenceRule {
    private final String name;
    private final Op condition;
    private final Condition facts;
    private final List<Triple> action;
    private final List<Node> actionVariables;
    private final Context context = ARQ.getContext().copy();

    private InferenceRule(String name, Query query) {
        this.name = name;
        this.condition = Algebra.compile(query);
        this.facts = Condition.of(condition, name);
        this.action = query.getConstructTemplate().getTriples();
        this.actionVariables = action.stream()
                .flatMap(triple -> terms(triple).stream())
                .filter(Node::isVariable)
                .distinct()
                .toList();
        context.set(ARQ.httpServiceAllowed, false);
        context.set(ARQ.enablePropertyFunctions, false);
        context.set(ARQ.propertyFunctions, false);
        context.set(ARQConstants.sysCurrentTime, NodeFactoryExtra.nowAsDateTime());
        for (Node variable : actionVariables) {
            if (!facts.variables().contains(Var.alloc(variable))) {
                throw new Rdf2RdbException(name + ": " + variable + " gets no value from the rule's condition, so its"
                        + " triples would never be made. Check its spelling");
            }
        }
    }

    /**
     * Reads a CONSTRUCT query.
     *
     * @throws QueryException if the text is not SPARQL
     */
    static InferenceRule parse(String name, String sparql, String baseIri) {
        Query query = QueryFactory.create(sparql, baseIri, Syntax.syntaxSPARQL_12);
        if (!query.isConstructType()) {
            throw new Rdf2RdbException(name + ": a rule is a CONSTRUCT query, not " + query.queryType()
                    + ". Write it as CONSTRUCT { what follows } WHERE { condition }");
        }
        if (query.hasDatasetDescription()) {
            throw new Rdf2RdbException(name + ": a rule reads the exported graph and nothing else. Remove FROM");
        }
        return new InferenceRule(name, query);
    }

    String name() {
        return name;
    }

    /** Whether more triples can only ever make the rule give more. */
    boolean isMonotonic() {
        return facts.monotonic();
    }

    /** Passes on all that the rule gives in the graph, perhaps more than once. */
    void apply(Graph graph, Consumer<Triple> results) {
        solve(graph, Algebra.optimize(condition, context), Iter.singletonIterator(BindingFactory.root()), results);
    }

    /** Passes on at least what the rule gives now that the graph has the recent triples, and did not give before. */
    void applyAgain(Graph graph, List<Triple> recent, Consumer<Triple> results) {
        Op matched = condition instanceof OpFilter filter ? filter.getSubOp() : condition;
        if (facts.monotonic() && matched instanceof OpBGP patterns) {
            // A new match must use a new triple, so start from those.
            for (Triple pattern : patterns.getPattern()) {
                Iterator<Binding> starts = recent.stream()
                        .<Binding>mapMulti((triple, found) -> match(pattern, triple, found))
                        .iterator();
                solve(graph, condition, starts, results);
            }
        } else if (recent.stream().anyMatch(facts::mayRead)) {
            apply(graph, results);
        }
    }

    private static void match(Triple pattern, Triple triple, Consumer<Binding> found) {
        List<Node> wanted = terms(pattern);
        List<Node> given = terms(triple);
        BindingBuilder binding = Binding.builder();
        for (int i = 0; i < wanted.size(); i++) {
            Node term = wanted.get(i);
            Node known = term.isVariable() ? binding.get(Var.alloc(term)) : term;
            if (known == null) {
                binding.add(Var.alloc(term), given.get(i));
            } else if (known.isConcrete() && !known.equals(given.get(i))) {
                return;
            }
        }
        found.accept(binding.build());
    }

    private void solve(Graph graph, Op op, Iterator<Binding> starts, Consumer<Triple> results) {
        ExecutionContext execution = ExecutionContext.create(DatasetGraphFactory.wrap(graph), context);
        QueryIterator matches = QC.execute(op, QueryIterPlainWrapper.create(starts, execution), execution);
        try {
            matches.forEachRemaining(match -> action.forEach(pattern -> {
                Triple triple = instance(pattern, match);
                if (triple != null) {
                    results.accept(triple);
                }
            }));
        } finally {
            matches.close();
        }
    }

    /** Null if the result is not RDF, as when a literal would be the subject. */
    private @Nullable Triple instance(Triple pattern, Binding match) {
        Triple triple = Substitute.substitute(
                Triple.create(
                        named(pattern.getSubject(), match), pattern.getPredicate(), named(pattern.getObject(), match)),
                match);
        boolean valid = (triple.getSubject().isURI() || triple.getSubject().isBlank())
                && triple.getPredicate().isURI()
                && triple.getObject().isConcrete();
        return valid ? triple : null;
    }

    /** The same values always give the same blank node; a new one each round would never end. */
    private Node named(Node term, Binding match) {
        if (!term.isBlank()) {
            return term;
        }
        List<Node> blanks = new ArrayList<>();
        action.forEach(triple -> blanks.addAll(terms(triple)));
        StringBuilder key = new StringBuilder(name).append('\n').append(blanks.indexOf(term));
        actionVariables.forEach(variable -> key.append('\n').append(match.get(Var.alloc(variable))));
        UUID label = UUID.nameUUIDFromBytes(key.toString().getBytes(StandardCharsets.UTF_8));
        return NodeFactory.createBlankNode("r" + label.toString().replace("-", ""));
    }

    private static List<Node> terms(Triple triple) {
        return List.of(triple.getSubject(), triple.getPredicate(), triple.getObject());
    }
}
