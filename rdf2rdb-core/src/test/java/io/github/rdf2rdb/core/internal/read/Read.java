package io.github.rdf2rdb.core.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.core.internal.Progress;
import io.github.rdf2rdb.core.internal.Warning;
import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFParserBuilder;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.util.IsoMatcher;

/** Runs the reader, and gives what it read as Jena terms. */
final class Read {
    static final String BASE = "http://example.org/base/";
    static final String PREFIXES = "@prefix : <http://example.org/> .\n";

    Charset encoding;
    boolean strict;
    Map<String, Path> contexts = Map.of();
    boolean allowRemoteContexts;
    List<String> graphs = List.of();
    List<String> excludeGraphs = List.of();
    int threads = 2;

    /** Each statement is a line with its terms and place; the lines are sorted. */
    record Result(
            Graph graph,
            List<String> statements,
            List<String> warnings,
            Map<String, Set<String>> prefixes,
            int namedGraphs,
            long leftOut) {
        void assertIs(String turtle) {
            assertIs(byJena(RDFParser.fromString(PREFIXES + turtle, Lang.TURTLE)));
        }

        void assertIs(Graph expected) {
            assertThat(ground(graph)).isEqualTo(ground(expected));
            assertThat(statements).hasSize(expected.size());
            boolean hasTripleTerms =
                    graph.stream().anyMatch(triple -> triple.getObject().isTripleTerm());
            assertThat(hasTripleTerms ? IsoMatcher.isomorphic(graph, expected) : graph.isIsomorphicWith(expected))
                    .as("isomorphic")
                    .isTrue();
        }

        private static Set<Triple> ground(Graph graph) {
            return graph.find()
                    .filterDrop(triple -> triple.getSubject().isBlank()
                            || triple.getObject().isBlank()
                            || triple.getObject().isTripleTerm())
                    .toSet();
        }
    }

    static Result files(Path... sources) {
        return new Read().from(sources);
    }

    /** What Jena's default parser reads, with all graphs merged. */
    static Graph byJena(RDFParserBuilder parser) {
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        parser.base(BASE)
                .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
                .parse(new StreamRDFBase() {
                    @Override
                    public void triple(Triple triple) {
                        graph.add(triple);
                    }

                    @Override
                    public void quad(Quad quad) {
                        graph.add(quad.asTriple());
                    }
                });
        return graph;
    }

    Result from(Path... sources) {
        return with(sources, input -> result(input, input.statements()));
    }

    int count(Path... sources) {
        return with(sources, input -> input.statements().size());
    }

    private <T> T with(Path[] sources, Function<Input, T> use) {
        Path temp = Path.of(System.getProperty("java.io.tmpdir"));
        ReadSettings settings = new ReadSettings(
                BASE, encoding, strict, contexts, allowRemoteContexts, graphs, excludeGraphs, threads, temp);
        try (Progress progress = new Progress(line -> {})) {
            Input input = RdfReader.read(List.of(sources), settings, progress);
            try {
                return use.apply(input);
            } finally {
                input.statements().close();
            }
        }
    }

    private static Result result(Input input, Statements statements) {
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        List<String> lines = new ArrayList<>();
        for (int subject = 0; subject < statements.resourceCount(); subject++) {
            for (int i = statements.start(subject); i < statements.end(subject); i++) {
                Triple triple = triple(statements, subject, statements.predicate(i), statements.object(i));
                graph.add(triple);
                lines.add(triple + " at " + statements.place(i));
            }
        }
        lines.sort(null);
        List<String> warnings = input.warnings().stream().map(Warning::toString).toList();
        return new Result(graph, lines, warnings, input.prefixes(), input.namedGraphs(), input.leftOutByGraph());
    }

    private static Triple triple(Statements statements, int subject, int predicate, long object) {
        return Triple.create(node(statements, subject), node(statements, predicate), node(statements, object));
    }

    private static Node node(Statements statements, long term) {
        if (Statements.isResource(term)) {
            String iri = statements.iri((int) term);
            return statements.isBlank((int) term) ? NodeFactory.createBlankNode(iri) : NodeFactory.createURI(iri);
        }
        if (statements.isTripleTerm(term)) {
            Statements.TripleTerm parts = statements.tripleTerm(term);
            return NodeFactory.createTripleTerm(triple(statements, parts.subject(), parts.predicate(), parts.object()));
        }
        Literal literal = statements.literal(term);
        if (literal.lang() == null) {
            return NodeFactory.createLiteralDT(literal.lexical(), NodeFactory.getType(literal.datatype()));
        }
        // Jena puts a tag into standard case, which would hide a wrong one.
        Node tagged = NodeFactory.createLiteralLang(literal.lexical(), literal.lang());
        assertThat(literal.lang().replaceFirst("--.*", "")).isEqualTo(tagged.getLiteralLanguage());
        assertThat(literal.datatype()).isEqualTo(tagged.getLiteralDatatypeURI());
        return tagged;
    }
}
