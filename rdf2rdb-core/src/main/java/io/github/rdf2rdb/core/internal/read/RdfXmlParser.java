package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.IOException;
import java.lang.reflect.Constructor;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.system.ParserProfile;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.util.Context;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/** Runs Jena's RDF/XML parser on an XML reader that opens nothing, and has the same limits on every JDK. */
final class RdfXmlParser {
    private static final String JENA_HANDLER = "org.apache.jena.riot.lang.rdfxml.rrx.ParserRRX_SAX";
    private static final String FEATURES = "http://xml.org/sax/features/";
    private static final long FREE_EXPANSIONS = 100_000;
    private static final long FREE_EXPANDED_CHARACTERS = 10_000_000;

    /** Generous even for a compressed file: an ontology may well use an entity on every line. */
    private static final long EXPANDED_CHARACTERS_PER_BYTE = 100;

    private static final long EXPANSIONS_PER_BYTE = 3;

    private RdfXmlParser() {}

    static void parse(Source source, SourceText text, Reading reading, TermProfile profile, TripleSink sink) {
        SyntaxErrors errors = profile.errors();
        errors.skipLines(text.skipLeadingSpace());
        try {
            ContentHandler jena = jenaHandler(reading.settings.baseIri(), profile, sink);
            XMLReader reader = newReader(source.path().toFile().length());
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", jena);
            XmlGuard guard = new XmlGuard(reader, text, profile);
            guard.setContentHandler(jena);
            guard.parse(new InputSource(text));
        } catch (SAXParseException e) {
            String message = String.valueOf(e.getMessage());
            boolean isLimit = message.startsWith("JAXP0001");
            throw new Rdf2RdbException(
                    isLimit
                            ? errors.here() + ": the XML entities expand beyond the limit for a file of this size;"
                                    + " write their text out"
                            : errors.at(e.getLineNumber(), e.getColumnNumber()) + ": "
                                    + SyntaxErrors.shortened(message),
                    e);
        } catch (SAXException | IOException e) {
            throw errors.unexpected(e);
        }
    }

    /** Jena's public entry point makes an XML reader of its own, with limits that real ontologies go over. */
    private static ContentHandler jenaHandler(String base, TermProfile profile, TripleSink sink) {
        try {
            Constructor<? extends ContentHandler> constructor = Class.forName(JENA_HANDLER)
                    .asSubclass(ContentHandler.class)
                    .getDeclaredConstructor(String.class, ParserProfile.class, StreamRDF.class, Context.class);
            constructor.setAccessible(true);
            return constructor.newInstance(
                    base, profile, sink, RIOT.getContext().copy());
        } catch (ReflectiveOperationException e) {
            throw new Rdf2RdbException(
                    "Cannot read RDF/XML with this version of Jena; use the one that rdf2rdb declares", e);
        }
    }

    private static XMLReader newReader(long fileSize) throws SAXException {
        XMLReader reader;
        try {
            reader = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("Every Java runtime has an XML parser", e);
        }
        reader.setFeature(FEATURES + "namespace-prefixes", true);
        reader.setFeature(FEATURES + "external-general-entities", false);
        reader.setFeature(FEATURES + "external-parameter-entities", false);
        reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        long characters = FREE_EXPANDED_CHARACTERS + EXPANDED_CHARACTERS_PER_BYTE * fileSize;
        limit(reader, "entityExpansionLimit", FREE_EXPANSIONS + EXPANSIONS_PER_BYTE * fileSize);
        limit(reader, "totalEntitySizeLimit", characters);
        limit(reader, "maxGeneralEntitySizeLimit", characters);
        limit(reader, "entityReplacementLimit", characters);
        limit(reader, "maxParameterEntitySizeLimit", 1_000_000);
        limit(reader, "maxXMLNameLimit", 100_000);
        limit(reader, "elementAttributeLimit", 100_000);
        limit(reader, "maxElementDepth", Integer.MAX_VALUE);
        return reader;
    }

    private static void limit(XMLReader reader, String name, long value) throws SAXException {
        reader.setProperty("jdk.xml." + name, Long.toString(Math.min(value, Integer.MAX_VALUE)));
    }
}
