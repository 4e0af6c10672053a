package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.graph.internal.infer.Chaining;
import io.github.rdf2rdb.graph.internal.infer.InferenceRule;
import io.github.rdf2rdb.graph.internal.infer.Rdfs;
import io.github.rdf2rdb.graph.internal.infer.RuleFiles;
import io.github.rdf2rdb.graph.internal.language.Document;
import io.github.rdf2rdb.graph.internal.read.MappedDatabase;
import io.github.rdf2rdb.graph.internal.read.PatternScan;
import io.github.rdf2rdb.graph.internal.read.Scan;
import io.github.rdf2rdb.graph.internal.syntax.RdfFile;
import io.github.rdf2rdb.graph.internal.syntax.TripleWriter;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;

/**
 * Exports a database together with the triples that follow from it. The database is not changed. Unlike a plain
 * export, this holds the whole graph in memory.
 *
 * <pre>{@code
 * Inference.on(Exporter.from("library.db")).rdfs().rules(Path.of("rules")).to(Path.of("library.ttl"));
 * }</pre>
 */
public final class Inference {
    static {
        JenaSystem.init();
    }

    private static final Comparator<Triple> READING_ORDER = Comparator.<Triple, String>comparing(
                    triple -> triple.getSubject().toString())
            .thenComparing(triple -> triple.getPredicate().getURI())
            .thenComparing(triple -> triple.getObject().toString());

    /**
     * How many triples were written.
     *
     * @param stored those of the database
     * @param inferred those that follow from them, and that the database does not have
     */
    public record Counts(long stored, long inferred) {}

    private final Exporter source;
    private final List<Path> ruleFiles = new ArrayList<>();
    private final List<Path> ontologies = new ArrayList<>();
    private boolean rdfs;
    private int maxRounds = 1_000;
    private long maxInferred = 5_000_000;
    private Consumer<String> log = line -> {};

    private Inference(Exporter source) {
        this.source = source;
    }

    /** Infers from the triples that the exporter would write. */
    public static Inference on(Exporter source) {
        return new Inference(source);
    }

    /** Applies the rules of RDF Schema for domains, ranges, subclasses and subproperties. */
    public Inference rdfs() {
        rdfs = true;
        return this;
    }

    /** Applies the rules in these files and folders: SPARQL CONSTRUCT queries, or XML with {@code rule} elements. */
    public Inference rules(Path... filesOrFolders) {
        ruleFiles.addAll(List.of(filesOrFolders));
        return this;
    }

    /** Infers from the triples of these Turtle or RDF/XML files too, without exporting them. */
    public Inference ontologies(Path... files) {
        ontologies.addAll(List.of(files));
        return this;
    }

    /** Fails if one rule adds triples in more rounds than this. The default is 1,000. */
    public Inference maxRounds(int rounds) {
        requirePositive("maxRounds", rounds);
        maxRounds = rounds;
        return this;
    }

    /** Fails if the rules add more triples than this. The default is 5,000,000. */
    public Inference maxInferred(long triples) {
        requirePositive("maxInferred", triples);
        maxInferred = triples;
        return this;
    }

    private static void requirePositive(String setting, long value) {
        if (value < 1) {
            throw new Rdf2RdbException(setting + " is " + value + "; it must be at least 1");
        }
    }

    /** Sets who is told what each rule added. Warnings go to the exporter's {@link MappingOptions#onWarning}. */
    public Inference log(Consumer<String> listener) {
        log = listener;
        return this;
    }

    /** Writes stored and inferred triples to one file, which is named as for {@link Exporter#to(Path)}. */
    public Counts to(Path file) {
        return export(target(file), null);
    }

    /** Writes the stored triples to one file and the inferred ones to another. */
    public Counts to(Path storedFile, Path inferredFile) {
        RdfFile stored = target(storedFile);
        if (storedFile
                        .toAbsolutePath()
                        .normalize()
                        .equals(inferredFile.toAbsolutePath().normalize())
                || (Files.exists(inferredFile) && stored.isSameFile(inferredFile))) {
            throw new Rdf2RdbException(inferredFile + " is named for both the stored and the inferred triples;"
                    + " choose two files, or leave inferredOutput out to have them in one");
        }
        return export(stored, target(inferredFile));
    }

    private RdfFile target(Path file) {
        RdfFile target = source.target(file);
        if (ontologies.stream().filter(Files::exists).anyMatch(target::isSameFile)) {
            throw new Rdf2RdbException(file + " is one of the ontologies; choose another output");
        }
        return target;
    }

    private Counts export(RdfFile file, @Nullable RdfFile inferredFile) {
        List<InferenceRule> rules = new ArrayList<>(rdfs ? Rdfs.rules() : List.of());
        rules.addAll(RuleFiles.read(ruleFiles, source.choice().iris().base()));
        try {
            return export(rules, file, inferredFile);
        } catch (OutOfMemoryError e) {
            throw new Rdf2RdbException(
                    "Inference holds the whole graph in memory, and has run out of it. Give Java more, as with"
                            + " MAVEN_OPTS=-Xmx8g, or export fewer tables",
                    e);
        }
    }

    private Counts export(List<InferenceRule> rules, RdfFile file, @Nullable RdfFile inferredFile) {
        List<Triple> triples;
        Map<String, String> prefixes;
        try (MappedDatabase database = source.open()) {
            prefixes = database.mapping().prefixes();
            triples = readAll(database);
        }
        List<Triple> inferred = infer(triples, rules);
        Counts counts = new Counts(triples.size(), inferred.size());
        if (inferredFile == null) {
            triples.addAll(inferred);
        }
        file.replace(out -> {
            write(triples, out, file, prefixes);
            // Inside, so that a failure here leaves both files as they were.
            return inferredFile == null
                    ? 0
                    : inferredFile.replace(second -> write(inferred, second, inferredFile, prefixes));
        });
        return counts;
    }

    private static List<Triple> readAll(MappedDatabase database) {
        return database.read(session -> {
            List<Triple> triples = new ArrayList<>();
            try (Scan scan = PatternScan.of(session, null, null, null)) {
                for (Triple triple = scan.next(); triple != null; triple = scan.next()) {
                    triples.add(triple);
                }
            }
            return triples;
        });
    }

    private List<Triple> infer(List<Triple> stored, List<InferenceRule> rules) {
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        stored.forEach(graph::add);
        // These are not exported, so to say that a row is a member of such a class would say nothing.
        Set<Node> unnamed = new HashSet<>();
        for (Path file : ontologies) {
            Document ontology = Document.read(file);
            for (Node subject : ontology.subjects()) {
                ontology.about(subject)
                        .forEach(entry -> graph.add(subject, NodeFactory.createURI(entry.property()), entry.object()));
                if (subject.isBlank()) {
                    unnamed.add(subject);
                }
            }
        }
        List<Triple> inferred = Chaining.run(
                graph,
                rules,
                new Chaining.Limits(maxRounds, maxInferred),
                triple -> !unnamed.contains(triple.getSubject()) && !unnamed.contains(triple.getObject()),
                log);
        if (rdfs) {
            Rdfs.warnings(graph).forEach(source.choice().warnings());
        }
        inferred.sort(READING_ORDER);
        return inferred;
    }

    private static long write(List<Triple> triples, OutputStream out, RdfFile file, Map<String, String> prefixes) {
        TripleWriter writer = file.isTurtle() ? TripleWriter.turtle(out, prefixes) : TripleWriter.nTriples(out);
        try {
            for (Triple triple : triples) {
                writer.write(triple);
            }
            writer.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return triples.size();
    }
}
