package io.github.rdf2rdb.runtime.internal.query;

import io.github.rdf2rdb.runtime.QueryException;
import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.value.StorableText;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the test of one value against a comparison's arguments. */
final class ComparisonSql {
    private final SqlDraft draft;
    private final Expression subject;
    private final Operator operator;
    private final List<Object> arguments;

    ComparisonSql(SqlDraft draft, Condition.Comparison comparison) {
        this.draft = draft;
        subject = comparison.subject();
        arguments = comparison.arguments();
        if (comparison.operator() != Operator.MATCHES) {
            operator = comparison.operator();
        } else {
            operator = Arguments.text(arguments.get(0)).contains("*") ? Operator.LIKE : Operator.IN;
        }
    }

    boolean usesIndex(Member member) {
        return operator == Operator.IN
                && (member.isReference() || member.isKey() || member.field().indexed());
    }

    boolean namesImpliedClass(Member member) {
        if (operator != Operator.IN || !member.holdsClasses()) {
            return false;
        }
        for (Object argument : arguments) {
            String iri = argument instanceof Ref<?> ref ? ref.getIri() : expandPrefix(Arguments.text(argument));
            if (iri != null && member.owner().table().impliedClasses().contains(iri)) {
                return true;
            }
        }
        return false;
    }

    String on(Term term) {
        Scope.Cell cell = term.cell();
        return switch (operator) {
            case PRESENT ->
                cell == null ? term.sql() + " IS NOT NULL" : cell.member().presentSql(cell.alias());
            case IN, MATCHES -> cell != null && cell.member().isReference() ? refersTo(cell) : isAmong(term);
            case LESS, AT_MOST, GREATER, AT_LEAST -> compare(term, operator, arguments.get(0));
            case BETWEEN ->
                "(" + compare(term, Operator.AT_LEAST, arguments.get(0)) + " AND "
                        + compare(term, Operator.AT_MOST, arguments.get(1)) + ")";
            case LIKE, ILIKE, REGEX -> matches(term, arguments.get(0));
            case LANG -> isInLanguage(cell);
        };
    }

    private String compare(Term term, Operator relation, Object argument) {
        Object value = Arguments.value(term.type(), argument, subject);
        if (value instanceof BigDecimal number && term.type() == ValueType.DECIMAL && isInexact(number)) {
            return draft.syntax.compareDecimals(
                    term.exactSql(draft), relation.sql, draft.value(number.toPlainString()));
        }
        if (value instanceof BigDecimal number
                && term.type() == ValueType.LONG
                && number.scale() > 0
                && isInexact(number)) {
            return draft.syntax.compareDecimals(term.sql(), relation.sql, draft.value(number.toPlainString()));
        }
        Scope.Cell cell = term.cell();
        boolean beforeYearZero =
                value instanceof Temporal time && LocalDate.from(time).getYear() <= 0;
        String key = beforeYearZero && cell != null ? draft.syntax.key(cell.column(0), term.type()) : term.sql();
        return key + " " + relation.sql + " " + draft.key(value);
    }

    private boolean isInexact(BigDecimal number) {
        Dialect dialect = draft.catalog.dialect();
        return dialect.mayBeNarrowed(ValueType.DECIMAL, dialect.narrow(ValueType.DECIMAL, number));
    }

    private String isAmong(Term term) {
        if (arguments.size() == 1) {
            return compare(term, Operator.IN, arguments.get(0));
        }
        List<Object> plain = new ArrayList<>();
        List<String> keys = new ArrayList<>();
        List<String> tests = new ArrayList<>();
        for (Object argument : arguments) {
            Object value = Arguments.value(term.type(), argument, subject);
            if (value instanceof Long || value instanceof String) {
                plain.add(value);
            } else if ((value instanceof BigDecimal number && isInexact(number))
                    || (value instanceof Temporal time && LocalDate.from(time).getYear() <= 0)) {
                draft.countComparison(Arguments.position(argument));
                tests.add(compare(term, Operator.IN, value));
            } else {
                keys.add(draft.key(value));
            }
        }
        if (!plain.isEmpty()) {
            tests.add(draft.among(term.sql(), plain));
        }
        if (!keys.isEmpty()) {
            tests.add(term.sql() + " IN (" + String.join(", ", keys) + ")");
        }
        return anyOf(tests);
    }

    private String refersTo(Scope.Cell cell) {
        Member member = cell.member();
        Source target = member.target();
        Set<Long> ids = new LinkedHashSet<>();
        Set<String> iris = new LinkedHashSet<>();
        for (Object argument : arguments) {
            Ref<?> ref = argument instanceof Ref<?> given ? given : reference(argument);
            if (ref.getId() != null && target != null) {
                ids.add(ref.getId());
            } else if (ref.getIri() != null) {
                iris.add(ref.getIri());
                iris.add(argument instanceof Condition.Text ? expandPrefix(ref.getIri()) : ref.getIri());
            } else {
                throw new QueryException(
                        subject + " takes " + (target == null ? "an IRI" : "a stored row") + ", not " + ref,
                        Arguments.position(argument));
            }
        }
        List<String> tests = new ArrayList<>();
        if (!ids.isEmpty()) {
            tests.add(draft.among(cell.column(0), ids));
        }
        if (!iris.isEmpty() && target != null) {
            tests.add(cell.column(0) + (iris.size() == 1 ? " =" : " IN") + " (SELECT r.id FROM " + target.from()
                    + " r WHERE " + draft.among("r.iri", iris) + ")");
        }
        if (!iris.isEmpty() && member.iriColumn() != null) {
            tests.add(draft.among(cell.alias() + "." + member.iriColumn(), iris));
        }
        return anyOf(tests);
    }

    private Ref<?> reference(Object argument) {
        String text = Arguments.text(argument);
        boolean asIri = subject instanceof Expression.FieldPath path && Term.endsInIriOfReference(path);
        if (asIri || text.contains(":")) {
            return Ref.of(text);
        }
        if (ValueText.parse(ValueType.LONG, text) instanceof Long id) {
            return Ref.of(id);
        }
        throw new QueryException(
                subject + " is a reference and takes an id or an IRI, not " + ValueText.quote(text)
                        + "; to compare a field of the related row, write " + subject + ".<field>",
                Arguments.position(argument));
    }

    private String expandPrefix(String iri) {
        int colon = iri.indexOf(':');
        String namespace = colon < 0 ? null : draft.catalog.schema().prefixes().get(iri.substring(0, colon));
        return namespace == null || iri.startsWith("//", colon + 1) ? iri : namespace + iri.substring(colon + 1);
    }

    private String matches(Term term, Object argument) {
        int position = Arguments.position(argument);
        if (term.type() != ValueType.STRING) {
            throw new QueryException(
                    subject + " holds " + ValueText.expected(term.type()) + ", and only text can match a pattern",
                    position);
        }
        String pattern = StorableText.replace(Arguments.text(argument));
        Patterns.checkLength(pattern, position);
        if (operator == Operator.LIKE) {
            return like(term.sql(), pattern);
        }
        String wildcards = operator == Operator.REGEX ? Patterns.asWildcards(pattern) : null;
        if (wildcards != null) {
            return like(term.sql(), wildcards);
        }
        String regex =
                operator == Operator.ILIKE ? Patterns.ignoringCase(pattern) : Patterns.checked(pattern, position);
        return draft.syntax.regex(term.sql(), draft.value(draft.syntax.regexPattern(regex)));
    }

    private String like(String text, String pattern) {
        return draft.syntax.wildcard(text, draft.value(draft.syntax.wildcardPattern(pattern)));
    }

    private String isInLanguage(Scope.@Nullable Cell cell) {
        if (cell == null
                || cell.member().isReference()
                || cell.member().columns().size() < 2) {
            throw new QueryException(subject + " holds no text with a language", Arguments.position(subject));
        }
        List<String> tests = new ArrayList<>();
        for (Object argument : arguments) {
            String range = Arguments.text(argument).toLowerCase(Locale.ROOT);
            Patterns.checkLength(range, Arguments.position(argument));
            draft.countComparison(Arguments.position(argument));
            tests.add(like("(lower(" + cell.column(1) + ") || '-')", range + "-*"));
        }
        return anyOf(tests);
    }

    private static String anyOf(List<String> tests) {
        return tests.isEmpty() ? "1 = 0" : "(" + String.join(" OR ", tests) + ")";
    }
}
