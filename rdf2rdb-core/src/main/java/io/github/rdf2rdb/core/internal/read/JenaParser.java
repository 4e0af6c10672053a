package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.core.internal.store.StatementWriter;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import org.apache.jena.irix.IRIException;
import org.apache.jena.riot.lang.LangNQuads;
import org.apache.jena.riot.lang.LangNTriples;
import org.apache.jena.riot.lang.LangRIOT;
import org.apache.jena.riot.lang.LangTriG;
import org.apache.jena.riot.lang.LangTurtle;
import org.apache.jena.riot.tokens.Tokenizer;
import org.apache.jena.riot.tokens.TokenizerText;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sys.JenaSystem;

/** Parses a whole file, or single lines of one, with Jena. */
final class JenaParser {
    static {
        JenaSystem.init();
    }

    private final Source source;
    private final Format format;
    private final Reading reading;
    private final SyntaxErrors errors;
    private final TermProfile profile;
    private final TripleQueue queue;
    private final TripleSink sink;

    JenaParser(Source source, Format format, int file, Reading reading, StatementWriter writer) {
        this.source = source;
        this.format = format;
        this.reading = reading;
        this.errors = new SyntaxErrors(source, format, reading.findings);
        try {
            this.profile = new TermProfile(format, reading, errors);
        } catch (IRIException e) {
            throw new Rdf2RdbException("baseIri is not a valid IRI: " + e.getMessage(), e);
        }
        this.queue = new TripleQueue(new NodeEncoder(writer), reading.overlaps && !format.hasOneStatementPerLine());
        this.sink = new TripleSink(file, reading, errors, queue);
    }

    /** Returns the number of triples in the file. */
    static long parse(Source source, int file, Reading reading, StatementWriter writer) {
        JenaParser parser = new JenaParser(source, source.format(), file, reading, writer);
        parser.parseWhole();
        return parser.triples();
    }

    long triples() {
        return sink.triples();
    }

    void parseLine(String text, long line) {
        errors.skipLines(line - 1);
        try {
            parser(TokenizerText.create().fromString(text).errorHandler(errors).build())
                    .parse();
        } catch (JenaException | IllegalArgumentException e) {
            throw errors.unexpected(e);
        }
        queue.flush();
    }

    private void parseWhole() {
        SourceText text = new SourceText(source);
        try (queue) {
            switch (format) {
                case RDF_XML -> RdfXmlParser.parse(source, text, reading, profile, sink);
                case JSON_LD -> JsonLdParser.parse(source, text, reading, profile, sink);
                default -> parseTokens(text);
            }
            queue.flush();
        } catch (JenaException | IllegalArgumentException e) {
            throw errors.unexpected(e);
        }
    }

    private void parseTokens(SourceText text) {
        GuardedTokens tokens = new GuardedTokens(
                TokenizerText.create().source(text).errorHandler(errors).build(), text, errors);
        parser(tokens).parse();
        if (!tokens.endedProperly()) {
            reading.findings.add(
                    Findings.Kind.MISSING_END,
                    errors.here(),
                    "the last statement has no final dot; check that the file is not cut short");
        }
    }

    private LangRIOT parser(Tokenizer tokens) {
        return switch (format) {
            case N_TRIPLES -> new LangNTriples(tokens, profile, sink);
            case N_QUADS -> new LangNQuads(tokens, profile, sink);
            case TRIG -> new LangTriG(tokens, profile, sink);
            default -> new LangTurtle(tokens, profile, sink);
        };
    }
}
