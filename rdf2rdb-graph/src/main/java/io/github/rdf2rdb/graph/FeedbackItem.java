package io.github.rdf2rdb.graph;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a write could not do as asked, or did unasked.
 *
 * @param triples those that it is about: all of the subject's for an unknown subject, and otherwise one. The object of
 *     a missing triple is {@link Node#ANY}.
 * @param expected for a triple that does not match, the object that is there; for one that is missing or of the wrong
 *     type, the datatype that its object needs; otherwise null
 * @param message what is wrong and how to put it right, with the triple
 */
public record FeedbackItem(
        Kind kind,
        Level level,
        Action action,
        Source source,
        List<Triple> triples,
        @Nullable Node expected,
        String message) {
    /** Copies the triples. */
    public FeedbackItem {
        triples = List.copyOf(triples);
    }

    /** What happened. */
    public enum Kind {
        /** A row would lack a value or a class that it must have. */
        MISSING_TRIPLE,
        /** No table is for this subject. */
        UNKNOWN_SUBJECT,
        /** The subject's table has no field for this property. */
        UNKNOWN_TRIPLE,
        /** The field holds one value, and has another already. */
        NON_MATCHING_TRIPLE,
        /** The database added a triple, from a column's default or a table's class. */
        DEFAULT_TRIPLE_ADDED,
        /** The object does not fit the field's type. */
        TYPE_MISMATCH,
        /** Another row has this value, and only one may. */
        UNIQUE_VIOLATION,
        /** A reference would point at no row. */
        FOREIGN_KEY_VIOLATION,
        /** The database refuses the row for another reason, such as a check. */
        CONSTRAINT_VIOLATION,
        /** The mapping cannot be inverted for this triple. */
        READ_ONLY_TRIPLE
    }

    /** How grave it is. An error can be passed over with {@link OnUnknown}; a fatal item always aborts. */
    public enum Level {
        INFO,
        WARN,
        ERROR,
        FATAL
    }

    /** What was done about it. One abort undoes the whole write. */
    public enum Action {
        ABORT,
        IGNORE,
        KEEP
    }

    /** Which part of the write it comes from. */
    public enum Source {
        INSERT,
        DELETE
    }

    /** One line, such as {@code Error UnknownTriple (Insert, Abort): ...}. */
    @Override
    public String toString() {
        return Feedback.term(level) + " " + Feedback.term(kind) + " (" + Feedback.term(source) + ", "
                + Feedback.term(action) + "): " + message;
    }
}
