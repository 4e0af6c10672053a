package io.github.rdf2rdb.core.internal.read;

import static io.github.rdf2rdb.core.internal.read.LineScanner.UNSURE;
import static io.github.rdf2rdb.core.internal.read.LineScanner.endOfLine;
import static io.github.rdf2rdb.core.internal.read.LineScanner.endOfResource;
import static io.github.rdf2rdb.core.internal.read.LineScanner.endOfTag;
import static io.github.rdf2rdb.core.internal.read.LineScanner.isLineBreak;
import static io.github.rdf2rdb.core.internal.read.LineScanner.skipSpace;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rdf2rdb.core.internal.store.Bytes;
import io.github.rdf2rdb.core.internal.store.StatementWriter;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads N-Triples and N-Quads straight from bytes, on one thread. A line that it is unsure of goes to Jena. */
final class LineParser {
    private final Source source;
    private final Format format;
    private final int file;
    private final Reading reading;
    private final StatementWriter writer;
    private final LineTerms terms;
    private final Unescaper text = new Unescaper();
    private @Nullable JenaParser jena;
    private long triples;
    private long line;

    private byte[] bytes = new byte[0];
    private int limit;

    /** The last subject, which most lines repeat. Its bytes are in the current chunk. */
    private int subject;

    private int subjectFrom;
    private int subjectTo;

    private byte @Nullable [] graph;
    private boolean graphIsLoaded;

    LineParser(Source source, Format format, int file, Reading reading, StatementWriter writer) {
        this.source = source;
        this.format = format;
        this.file = file;
        this.reading = reading;
        this.writer = writer;
        this.terms = new LineTerms(writer);
    }

    long triples() {
        return triples + (jena == null ? 0 : jena.triples());
    }

    void parse(LineChunks.Chunk chunk) {
        bytes = chunk.bytes;
        limit = chunk.length;
        line = chunk.firstLine;
        subjectTo = subjectFrom;
        int at = line == 1 && Encodings.startsWithUtf8Mark(bytes, 0, limit) ? 3 : 0;
        while (at < limit) {
            at = line(at);
        }
    }

    /** Reads one line, and returns the start of the next. */
    private int line(int from) {
        int start = skipSpace(bytes, from);
        int end = isLineBreak(bytes[start]) || bytes[start] == '#'
                ? endOfComment(start)
                : statement(start, start - from + 1);
        if (end == UNSURE) {
            end = handToJena(from);
        }
        if (bytes[end] == '\r' && end + 1 < limit && bytes[end + 1] == '\n') {
            end++;
        }
        if (bytes[end] == '\n') {
            line++;
        }
        return end + 1;
    }

    /** Stores the statement, and returns the end of its line; or stores nothing and returns UNSURE. */
    private int statement(int from, int column) {
        int subjectEnd = endOfResource(bytes, from, limit);
        if (subjectEnd == UNSURE) {
            return UNSURE;
        }
        int predicateStart = skipSpace(bytes, subjectEnd);
        int predicateEnd = bytes[predicateStart] == '<' ? endOfResource(bytes, predicateStart, limit) : UNSURE;
        if (predicateEnd == UNSURE) {
            return UNSURE;
        }
        int objectStart = skipSpace(bytes, predicateEnd);
        boolean isLiteral = bytes[objectStart] == '"';
        int closingQuote = isLiteral ? Bytes.endOfPlainText(bytes, objectStart + 1, limit) : UNSURE;
        boolean isDecoded = isLiteral && bytes[closingQuote] != '"';
        if (isDecoded) {
            closingQuote = text.string(bytes, objectStart + 1, limit);
            if (closingQuote == UNSURE) {
                return UNSURE;
            }
        }
        int objectEnd = isLiteral ? endOfTag(bytes, closingQuote + 1, limit) : endOfResource(bytes, objectStart, limit);
        if (objectEnd == UNSURE) {
            return UNSURE;
        }
        int graphStart = skipSpace(bytes, objectEnd);
        int graphEnd = bytes[graphStart] == '.' || format == Format.N_TRIPLES
                ? graphStart
                : endOfResource(bytes, graphStart, limit);
        int end = graphEnd == UNSURE ? UNSURE : endOfStatement(graphEnd);
        if (end == UNSURE || !enterGraph(graphStart, graphEnd)) {
            return UNSURE;
        }
        if (!graphIsLoaded) {
            return leaveOut(from, end);
        }
        int predicate = terms.resource(bytes, predicateStart, predicateEnd);
        int tagOrObject = isLiteral
                ? terms.tag(bytes, closingQuote + 1, objectEnd)
                : terms.resource(bytes, objectStart, objectEnd);
        if (!enterSubject(from, subjectEnd) || predicate == UNSURE || tagOrObject == UNSURE) {
            return UNSURE;
        }
        long object = isLiteral ? literal(tagOrObject, isDecoded, objectStart + 1, closingQuote) : tagOrObject;
        writer.add(subject, predicate, object, line, column);
        triples++;
        return end;
    }

    private long literal(int tag, boolean isDecoded, int from, int to) {
        return isDecoded ? writer.literal(tag, text.bytes(), 0, text.length()) : writer.literal(tag, bytes, from, to);
    }

    private int endOfStatement(int from) {
        int dot = skipSpace(bytes, from);
        return bytes[dot] == '.' ? endOfComment(skipSpace(bytes, dot + 1)) : UNSURE;
    }

    /** The end of the line, if no more than a comment is left of it. */
    private int endOfComment(int from) {
        if (bytes[from] != '#') {
            return isLineBreak(bytes[from]) ? from : UNSURE;
        }
        int end = endOfLine(bytes, from);
        return text.isText(bytes, from, end) ? end : UNSURE;
    }

    private boolean enterSubject(int from, int to) {
        if (!Arrays.equals(bytes, from, to, bytes, subjectFrom, subjectTo)) {
            subject = terms.resource(bytes, from, to);
            subjectFrom = from;
            subjectTo = to;
        }
        return subject != UNSURE;
    }

    private boolean enterGraph(int from, int to) {
        if (graph != null && Arrays.equals(bytes, from, to, graph, 0, graph.length)) {
            return true;
        }
        String name = from == to ? GraphSelection.DEFAULT : terms.graphName(file, bytes, from, to);
        if (name == null) {
            return false;
        }
        graph = Arrays.copyOfRange(bytes, from, to);
        graphIsLoaded = reading.graphs.admits(name);
        return true;
    }

    /** Its IRIs are not checked, so an unclosed one could have taken in the next line. */
    private int leaveOut(int from, int end) {
        if (endOfLine(bytes, from) != end) {
            return UNSURE;
        }
        reading.graphs.leaveOutTriple();
        triples++;
        return end;
    }

    private int handToJena(int from) {
        int end = endOfLine(bytes, from);
        if (!text.isText(bytes, from, end)) {
            throw new Rdf2RdbException(source.at(line, 0) + ": the line is not UTF-8");
        }
        if (jena == null) {
            jena = new JenaParser(source, format, file, reading, writer);
        }
        jena.parseLine(new String(bytes, from, end - from, UTF_8), line);
        return end;
    }
}
