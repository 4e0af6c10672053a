package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import javax.xml.XMLConstants;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIx;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.LocatorImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/** Stands between the XML reader and Jena: holds the file to the limits, and repairs IRIs that would stop Jena. */
final class XmlGuard extends XMLFilterImpl {
    private static final int NOT_IN_LITERAL = Integer.MAX_VALUE;

    private final SourceText text;
    private final TermProfile profile;
    private final SyntaxErrors errors;
    private final IRIx base;
    private Locator locator = new LocatorImpl();
    private int depth;
    private int literalDepth = NOT_IN_LITERAL;
    private long textLength;

    XmlGuard(XMLReader reader, SourceText text, TermProfile profile) {
        super(reader);
        this.text = text;
        this.profile = profile;
        this.errors = profile.errors();
        this.base = IRIx.create(profile.getBaseURI());
        errors.moveTo(1, 1);
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
        super.setDocumentLocator(locator);
    }

    @Override
    public void startElement(String namespace, String name, String qualifiedName, Attributes attributes)
            throws SAXException {
        advance();
        if (++depth > Limits.NESTING) {
            throw Limits.nestedTooDeeply(errors.here());
        }
        if (depth > literalDepth) {
            super.startElement(namespace, name, qualifiedName, attributes);
            return;
        }
        if (depth == 1 && (namespace.isEmpty() || name.equals("TriX") || name.equals("sparql"))) {
            throw new Rdf2RdbException(errors.here() + ": the file is XML, but not RDF/XML: it starts with <"
                    + qualifiedName + "> where <rdf:RDF> should be; convert it, or take it out of sources");
        }
        String parseType = attributes.getValue(Datatypes.RDF, "parseType");
        if (parseType != null && !parseType.equals("Resource") && !parseType.equals("Collection")) {
            literalDepth = depth;
        }
        super.startElement(namespace, name, qualifiedName, repaired(attributes));
    }

    @Override
    public void endElement(String namespace, String name, String qualifiedName) throws SAXException {
        // The place stays that of the opening tag, where the value starts.
        if (depth-- <= literalDepth) {
            literalDepth = NOT_IN_LITERAL;
            textLength = 0;
            text.endTerm();
        }
        super.endElement(namespace, name, qualifiedName);
    }

    @Override
    public void characters(char[] characters, int start, int length) throws SAXException {
        textLength += length;
        if (textLength > Limits.TERM_LENGTH) {
            throw Limits.termTooLong(errors.here());
        }
        super.characters(characters, start, length);
    }

    @Override
    public void skippedEntity(String name) {
        if (!name.startsWith("%") && !name.equals("[dtd]")) {
            advance();
            throw new Rdf2RdbException(errors.here() + ": &" + name
                    + "; is an external entity, and those are never read; write its text into the file");
        }
    }

    @Override
    public void error(SAXParseException failure) throws SAXException {
        throw failure;
    }

    @Override
    public void fatalError(SAXParseException failure) throws SAXException {
        throw failure;
    }

    private void advance() {
        errors.moveTo(locator.getLineNumber(), locator.getColumnNumber());
    }

    private Attributes repaired(Attributes written) {
        AttributesImpl attributes = new AttributesImpl(written);
        for (int i = 0; i < attributes.getLength(); i++) {
            String namespace = attributes.getURI(i);
            String name = attributes.getLocalName(i);
            // Early RDF/XML writes these attributes without a namespace.
            boolean isRdf = namespace.equals(Datatypes.RDF) || namespace.isEmpty();
            if (isRdf && (name.equals("about") || name.equals("resource") || name.equals("type"))) {
                attributes.setValue(i, acceptable(name, attributes.getValue(i)));
            } else if ((isRdf && (name.equals("datatype") || name.equals("ID")))
                    || (namespace.equals(XMLConstants.XML_NS_URI) && name.equals("base"))) {
                attributes.setValue(i, profile.repaired(attributes.getValue(i), 0, 0));
            }
        }
        int type = attributes.getIndex(Datatypes.RDF, "type");
        if (type >= 0) {
            // Jena drops the property attributes that follow rdf:type.
            attributes.addAttribute(
                    Datatypes.RDF, "type", attributes.getQName(type), "CDATA", attributes.getValue(type));
            attributes.removeAttribute(type);
        }
        return attributes;
    }

    private String acceptable(String role, String written) {
        String iri = profile.repaired(written, 0, 0);
        if (IriSyntax.resolvesToItself(iri)) {
            return profile.standIn(role, iri);
        }
        if (iri.startsWith("_:") || jenaAccepts(iri)) {
            return iri;
        }
        return IriSyntax.hasScheme(iri) ? profile.standIn(role, iri) : resolvable(iri);
    }

    private boolean jenaAccepts(String iri) {
        try {
            base.resolve(iri);
            return true;
        } catch (IRIException e) {
            return false;
        }
    }

    /** A relative reference has to be valid to be resolved, so it loses every doubtful character. */
    private static String resolvable(String reference) {
        StringBuilder encoded = new StringBuilder();
        for (int at = 0; at < reference.length(); at += Character.charCount(reference.codePointAt(at))) {
            int c = reference.codePointAt(at);
            boolean isDoubtful = c > '~'
                    || "[]:".indexOf(c) >= 0
                    || (c == '%' && !IriSyntax.isEscapeAt(reference, at))
                    || (c == '#' && at > reference.indexOf('#'));
            encoded.append(isDoubtful ? IriSyntax.percentEncoded(c) : Character.toString(c));
        }
        return encoded.toString();
    }
}
