package io.github.rdf2rdb.graph.internal.infer;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.jena.query.QueryException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.NamespaceSupport;

/** Reads {@code rule} elements, whose {@code condition} and {@code action} are SPARQL with XML's prefixes. */
final class XmlRules extends DefaultHandler {
    private final Path file;
    private final String fileName;
    private final String baseIri;
    private final List<InferenceRule> rules = new ArrayList<>();
    private final NamespaceSupport namespaces = new NamespaceSupport();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Locator locator;
    private @Nullable Draft draft;

    private record Draft(String id, int line, StringBuilder prefixes, StringBuilder condition, StringBuilder action) {}

    private XmlRules(Path file, String fileName, String baseIri) {
        this.file = file;
        this.fileName = fileName;
        this.baseIri = baseIri;
        namespaces.pushContext();
    }

    static List<InferenceRule> read(Path file, String fileName, String baseIri) {
        XmlRules reader = new XmlRules(file, fileName, baseIri);
        try (InputStream in = Files.newInputStream(file)) {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.newSAXParser().parse(in, reader);
        } catch (SAXParseException e) {
            throw new Rdf2RdbException(
                    file + ":" + e.getLineNumber() + ":" + e.getColumnNumber() + ": " + e.getMessage()
                            + " In a condition, write < as &lt; and & as &amp;, or use a CDATA section",
                    e);
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new Rdf2RdbException("Cannot read " + file + " (" + e + "); check its permissions and encoding", e);
        }
        if (reader.rules.isEmpty()) {
            throw new Rdf2RdbException(file + " has no <rule> element. Each needs a <condition> and an <action>");
        }
        return reader.rules;
    }

    @Override
    public InputSource resolveEntity(@Nullable String publicId, String systemId) {
        throw new Rdf2RdbException(file + ":" + line() + ": " + systemId + " was not read, because rules never fetch"
                + " anything. Remove the external entity or DTD");
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    private int line() {
        return locator == null ? 1 : locator.getLineNumber();
    }

    @Override
    public void startPrefixMapping(String prefix, String iri) {
        namespaces.declarePrefix(prefix, iri);
    }

    @Override
    public void startElement(String namespace, String name, String qualifiedName, Attributes attributes) {
        if (name.equals("rule")) {
            String id = attributes.getValue("id");
            draft = new Draft(
                    id == null ? String.valueOf(rules.size() + 1) : id,
                    line(),
                    new StringBuilder(),
                    new StringBuilder(),
                    new StringBuilder());
        } else if (draft != null
                && !List.of("text", "condition", "con", "action").contains(name)) {
            throw new Rdf2RdbException(file + ":" + line() + ": a rule has no <" + qualifiedName
                    + ">. Its parts are <text>, <condition> with any number of <con>, and <action>");
        }
        if (draft != null) {
            declarePrefixes(draft.prefixes());
            if (name.equals("con")) {
                draft.condition().append(takeText());
            }
        }
        text.setLength(0);
        // Prefixes are announced before their element, so the next element's context opens now.
        namespaces.pushContext();
    }

    private void declarePrefixes(StringBuilder sparql) {
        List<String> prefixes = new ArrayList<>(Collections.list(namespaces.getPrefixes()));
        prefixes.add("");
        for (String prefix : prefixes) {
            String iri = namespaces.getURI(prefix);
            if (iri != null && !prefix.startsWith("_")) {
                sparql.append("PREFIX ")
                        .append(prefix)
                        .append(": <")
                        .append(iri)
                        .append(">\n");
            }
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void endElement(String namespace, String name, String qualifiedName) {
        namespaces.popContext();
        namespaces.popContext();
        namespaces.pushContext();
        String patterns = takeText();
        if (draft != null) {
            switch (name) {
                case "condition", "con" -> draft.condition().append(patterns);
                case "action" -> draft.action().append(patterns);
                case "rule" -> {
                    rules.add(rule(draft));
                    draft = null;
                }
                default -> {}
            }
        }
    }

    /** The patterns without their outer braces, so that a filter in one part sees the variables of the others. */
    private String takeText() {
        String patterns = text.toString().strip();
        text.setLength(0);
        boolean braced = patterns.matches("(?s)\\{.*}") && !patterns.matches("(?is)\\{\\s*SELECT\\b.*");
        if (braced && closingBrace(patterns) == patterns.length() - 1) {
            patterns = patterns.substring(1, patterns.length() - 1).strip();
        }
        return patterns.isEmpty() ? "" : patterns + (patterns.endsWith(".") ? "\n" : "\n.\n");
    }

    private static int closingBrace(String patterns) {
        int depth = 0;
        for (int i = 0; i < patterns.length(); i++) {
            depth += patterns.charAt(i) == '{' ? 1 : 0;
            if (patterns.charAt(i) == '}' && --depth == 0) {
                return i;
            }
        }
        return -1;
    }

    private InferenceRule rule(Draft parts) {
        String place = file + ":" + parts.line() + ": rule " + parts.id();
        if (parts.condition().isEmpty() || parts.action().isEmpty()) {
            throw new Rdf2RdbException(place + " needs both a <condition> and an <action>");
        }
        try {
            String sparql = parts.prefixes() + "CONSTRUCT {" + parts.action() + "} WHERE {" + parts.condition() + "}";
            return InferenceRule.parse(fileName + ", rule " + parts.id(), sparql, baseIri);
        } catch (QueryException e) {
            throw new Rdf2RdbException(
                    place + ": " + RuleFiles.reason(e) + ". Write SPARQL patterns, and declare prefixes with xmlns", e);
        }
    }
}
