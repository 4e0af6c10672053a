package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import java.util.HashMap;
import java.util.Map;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.irix.IRIx;
import org.apache.jena.irix.IRIxResolver;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.system.FactoryRDFStd;
import org.apache.jena.riot.system.ParserProfileStd;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;

/**
 * Makes the terms that Jena's default parser makes, with three differences: malformed IRIs and language tags are
 * repaired, blank nodes keep their labels, and no literal's value is worked out.
 */
final class TermProfile extends ParserProfileStd {
    private static final String STAND_IN = "urn:x-rdf2rdb:stand-in:";

    private final boolean resolves;
    private final Repairs repairs;
    private final SyntaxErrors errors;
    private final Map<String, RDFDatatype> opaqueDatatypes = new HashMap<>();
    private final Map<String, String> standIns = new HashMap<>();
    private long unlabelled;

    TermProfile(Format format, Reading reading, SyntaxErrors errors) {
        super(
                new FactoryRDFStd(),
                errors,
                IRIxResolver.create().base(reading.settings.baseIri()).build(),
                PrefixMapFactory.create(),
                RIOT.getContext(),
                false,
                false);
        this.resolves = !format.hasOneStatementPerLine();
        this.repairs = reading.repairs;
        this.errors = errors;
    }

    static String inStandardCase(String language) {
        JenaSystem.init();
        return NodeFactory.createLiteralLang("", language).getLiteralLanguage();
    }

    SyntaxErrors errors() {
        return errors;
    }

    /** The IRI or relative reference in a form that can be written. */
    String repaired(String iri, long line, long column) {
        String defect = IriSyntax.defect(iri);
        if (defect == null && !resolves && !IriSyntax.hasScheme(iri)) {
            defect = "is relative, which this format does not allow";
        }
        return defect == null ? iri : repairs.iri(iri, defect, errors.at(line, column));
    }

    /** An IRI that gets past a parser's own checks, and becomes the real one here. It holds until the role is reused. */
    String standIn(String role, String iri) {
        String standIn = STAND_IN + role;
        standIns.put(standIn, iri);
        return standIn;
    }

    @Override
    public String resolveIRI(String written, long line, long column) {
        return resolved(repaired(written, line, column));
    }

    String resolved(String iri) {
        return !resolves || IriSyntax.resolvesToItself(iri) ? iri : super.resolveIRI(iri, 0, 0);
    }

    @Override
    public Node createURI(String iri, long line, long column) {
        // Jena reads <_:label> as a blank node, and as another one than _:label.
        return iri.startsWith("_:")
                ? NodeFactory.createBlankNode("<" + iri)
                : NodeFactory.createURI(resolveIRI(iri, line, column));
    }

    @Override
    public Node createURI(IRIx iri, long line, long column) {
        return NodeFactory.createURI(standIns.getOrDefault(iri.str(), iri.str()));
    }

    @Override
    public Node createBlankNode(@Nullable Node scope, String label, long line, long column) {
        return NodeFactory.createBlankNode(label);
    }

    @Override
    public Node createBlankNode(@Nullable Node scope, long line, long column) {
        return NodeFactory.createBlankNode("[" + unlabelled++);
    }

    @Override
    public Node createTypedLiteral(String text, RDFDatatype datatype, long line, long column) {
        return typedLiteral(text, datatype.getURI());
    }

    Node typedLiteral(String text, String datatype) {
        return datatype.equals(Datatypes.STRING)
                ? NodeFactory.createLiteralString(text)
                : NodeFactory.createLiteralDT(text, opaqueDatatypes.computeIfAbsent(datatype, BaseDatatype::new));
    }

    @Override
    public Node createLangLiteral(String text, String language, long line, long column) {
        return NodeFactory.createLiteralLang(
                text, Repairs.isLanguage(language) ? language : repairs.language(language, errors.at(line, column)));
    }

    @Override
    public Triple createTriple(Node subject, Node predicate, Node object, long line, long column) {
        errors.moveTo(line, column);
        return super.createTriple(subject, predicate, object, line, column);
    }

    @Override
    public Quad createQuad(Node graph, Node subject, Node predicate, Node object, long line, long column) {
        errors.moveTo(line, column);
        return super.createQuad(graph, subject, predicate, object, line, column);
    }
}
