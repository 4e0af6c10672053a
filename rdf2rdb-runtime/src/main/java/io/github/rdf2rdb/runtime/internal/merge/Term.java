package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.Statement;
import io.github.rdf2rdb.runtime.internal.sql.StatementRow;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import java.util.List;
import java.util.stream.Collectors;

/** One value of a property, wherever it is stored. A list counts as one value. */
sealed interface Term {
    static Term of(StatementRow row) {
        if (row.kind() == Statement.Kind.LITERAL) {
            return new Value(row.objectLiteral());
        }
        return row.kind() == Statement.Kind.RESOURCE ? new Resource(row.object()) : new TripleTerm(row.object());
    }

    long checksum();

    /** The IRIs that the value refers to. */
    default List<String> mentions() {
        return List.of();
    }

    /** The start of the value, for a message. */
    String excerpt();

    record Resource(String iri) implements Term {
        static final Resource NIL = new Resource(Datatypes.RDF + "nil");

        @Override
        public long checksum() {
            return Checksums.resource(iri);
        }

        @Override
        public List<String> mentions() {
            return List.of(iri);
        }

        @Override
        public String excerpt() {
            return "<" + iri + ">";
        }
    }

    record Value(Literal literal) implements Term {
        @Override
        public long checksum() {
            return Checksums.literal(literal);
        }

        @Override
        public String excerpt() {
            return ValueText.quote(literal.lexical()) + (literal.lang() == null ? "" : "@" + literal.lang());
        }
    }

    record TripleTerm(String text) implements Term {
        @Override
        public long checksum() {
            return Checksums.tripleTerm(text);
        }

        @Override
        public String excerpt() {
            return ValueText.quote(text);
        }
    }

    /** A list that is not empty. */
    record Sequence(List<Term> members) implements Term {
        @Override
        public long checksum() {
            return Checksums.list(members.stream().mapToLong(Term::checksum).toArray());
        }

        @Override
        public List<String> mentions() {
            return members.stream()
                    .flatMap(member -> member.mentions().stream())
                    .toList();
        }

        @Override
        public String excerpt() {
            return "(" + excerpts(members) + ")";
        }
    }

    static String excerpts(List<Term> terms) {
        return terms.stream().limit(5).map(Term::excerpt).collect(Collectors.joining(", "))
                + (terms.size() > 5 ? ", ..." : "");
    }
}
