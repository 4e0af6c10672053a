package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.core.internal.Place;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import org.apache.jena.riot.RiotParseException;
import org.apache.jena.riot.system.ErrorHandler;

/** Knows where a parser is, and turns its complaints into failures that say so. */
final class SyntaxErrors implements ErrorHandler {
    private static final int MAX_MESSAGE_LENGTH = 240;

    /** Jena repeats the IRI so far in its complaint about each space, which takes for ever on an unclosed one. */
    private static final int MAX_MALFORMED_IRI_LENGTH = 32_000;

    private final Source source;
    private final Format format;
    private final Findings findings;
    private long skippedLines;
    private long line;
    private long column;

    SyntaxErrors(Source source, Format format, Findings findings) {
        this.source = source;
        this.format = format;
        this.findings = findings;
    }

    /** Says how many lines of the file come before the parser's line one. */
    void skipLines(long count) {
        skippedLines = count;
    }

    void moveTo(long line, long column) {
        this.line = line;
        this.column = column;
    }

    long line() {
        return line > 0 ? skippedLines + line : 0;
    }

    long column() {
        return column;
    }

    Place here() {
        return source.at(line(), column);
    }

    Place at(long line, long column) {
        return line > 0 ? source.at(skippedLines + line, column) : here();
    }

    @Override
    public void warning(String message, long line, long column) {
        if (!isAboutIriCharacter(message, line, column) && message.matches("Unrecognized XML .*attribute.* ignored")) {
            findings.add(Findings.Kind.IGNORED_ATTRIBUTE, at(line, column), shortened(message));
        }
    }

    @Override
    public void error(String message, long line, long column) {
        if (!isAboutIriCharacter(message, line, column)) {
            fatal(message, line, column);
        }
    }

    @Override
    public void fatal(String message, long line, long column) {
        throw new Rdf2RdbException(at(line, column) + ": " + shortened(message) + hint(message));
    }

    /** A failure for an exception that the parser did not announce. */
    Rdf2RdbException unexpected(Exception thrown) {
        return thrown instanceof RiotParseException parse
                ? new Rdf2RdbException(
                        at(parse.getLine(), parse.getCol()) + ": " + shortened(parse.getOriginalMessage()), thrown)
                : new Rdf2RdbException(here() + ": " + shortened(String.valueOf(thrown.getMessage())), thrown);
    }

    /** Such an IRI is dealt with when it is whole. */
    private boolean isAboutIriCharacter(String message, long line, long column) {
        boolean is = message.startsWith("Bad character in IRI") || message.startsWith("Illegal character in IRI");
        if (is && message.length() > MAX_MALFORMED_IRI_LENGTH) {
            fatal("a malformed IRI is longer than the limit of 32,000 characters; look for a missing >", line, column);
        }
        return is;
    }

    private String hint(String message) {
        if (message.startsWith("Undefined prefix")) {
            return "; declare it with @prefix";
        }
        if (format.hasOneStatementPerLine()
                && message.matches("(?s).*\\[(DIRECTIVE|KEYWORD|PREFIXED_NAME|SEMICOLON).*")) {
            return "; if the file is Turtle, name it .ttl";
        }
        if (format == Format.N_TRIPLES && message.startsWith("Triple not terminated by DOT: [IRI")) {
            return "; if the file is N-Quads, name it .nq";
        }
        return format == Format.TURTLE && message.matches("(?s).*(formulae|LBRACE|KEYWORD:GRAPH).*")
                ? "; if the file is TriG, name it .trig"
                : "";
    }

    static String shortened(String message) {
        String start =
                message.length() > MAX_MESSAGE_LENGTH ? message.substring(0, MAX_MESSAGE_LENGTH) + "..." : message;
        return start.replaceAll("\\p{Cc}", " ").strip();
    }
}
