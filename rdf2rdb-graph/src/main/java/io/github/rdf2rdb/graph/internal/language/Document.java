package io.github.rdf2rdb.graph.internal.language;

import io.github.rdf2rdb.graph.internal.syntax.TextFile;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParserRegistry;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.RiotException;
import org.apache.jena.riot.RiotParseException;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.system.ParserProfile;
import org.apache.jena.riot.system.ParserProfileWrapper;
import org.apache.jena.riot.system.RiotLib;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.vocabulary.RDF;

/** A small RDF file that remembers the order of its statements, and the line of each. */
public final class Document {
    private static final Pattern XML = Pattern.compile("\\uFEFF?\\s*<(\\?xml|!|[\\w:]+\\s+xml)");

    /** One statement, and the line on which it ends. */
    public record Entry(Node subject, String property, Node object, long line) {}

    private final Path file;
    private final Map<Node, List<Entry>> entries = new LinkedHashMap<>();
    private final Map<String, String> prefixes = new TreeMap<>();
    private long line;

    private Document(Path file) {
        this.file = file;
    }

    /** Reads Turtle, N-Triples or RDF/XML, whatever the file is called. */
    public static Document read(Path file) {
        Document document = new Document(file);
        try {
            document.parse();
        } catch (RiotParseException e) {
            throw new Rdf2RdbException(
                    file + ":" + e.getLine() + ":" + e.getCol() + ": " + e.getOriginalMessage()
                            + ". The file has to be Turtle, N-Triples or RDF/XML",
                    e);
        } catch (RiotException e) {
            throw new Rdf2RdbException(
                    file + ": " + e.getMessage() + ". The file has to be Turtle, N-Triples or RDF/XML", e);
        }
        return document;
    }

    private void parse() {
        byte[] bytes = TextFile.bytes(file);
        // XML says its own encoding.
        boolean xml = XML.matcher(new String(bytes, TextFile.charsetOf(bytes))).lookingAt();
        byte[] input = xml ? bytes : TextFile.decode(file, bytes).getBytes(StandardCharsets.UTF_8);
        Lang lang = xml ? Lang.RDFXML : Lang.TURTLE;
        String base = file.toAbsolutePath().toUri().toString();
        ParserProfile profile =
                new ParserProfileWrapper(
                        RiotLib.profile(lang, base, ErrorHandlerFactory.errorHandlerExceptionOnError())) {
                    @Override
                    public Triple createTriple(Node subject, Node property, Node object, long atLine, long column) {
                        line = atLine;
                        return super.createTriple(subject, property, object, atLine, column);
                    }
                };
        StreamRDF sink = new StreamRDFBase() {
            @Override
            public void triple(Triple triple) {
                entries.computeIfAbsent(triple.getSubject(), s -> new ArrayList<>())
                        .add(new Entry(
                                triple.getSubject(), triple.getPredicate().getURI(), triple.getObject(), line));
            }

            @Override
            public void prefix(String prefix, String namespace) {
                prefixes.put(prefix, namespace);
            }
        };
        RDFParserRegistry.getFactory(lang)
                .create(lang, profile)
                .read(
                        new ByteArrayInputStream(input),
                        base,
                        null,
                        sink,
                        RIOT.getContext().copy());
    }

    public Path file() {
        return file;
    }

    public Map<String, String> prefixes() {
        return Collections.unmodifiableMap(prefixes);
    }

    public Set<Node> subjects() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    public List<Entry> about(Node subject) {
        return entries.getOrDefault(subject, List.of());
    }

    /** The statements with this subject and property, each once. */
    public List<Entry> all(Node subject, String property) {
        Set<Node> seen = new HashSet<>();
        return about(subject).stream()
                .filter(entry -> entry.property.equals(property) && seen.add(entry.object))
                .toList();
    }

    public boolean hasType(Node subject, String type) {
        return all(subject, RDF.type.getURI()).stream().anyMatch(entry -> entry.object.hasURI(type));
    }

    /** What follows the last {@code #} or slash of an IRI. */
    public static String localName(String iri) {
        return iri.substring(Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/')) + 1);
    }
}
