package io.github.rdf2rdb.graph.internal.translate;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.operators.relational.ParenthesedExpressionList;
import net.sf.jsqlparser.parser.CCJSqlParserUtil;
import net.sf.jsqlparser.parser.ParseException;
import net.sf.jsqlparser.parser.TokenMgrException;
import net.sf.jsqlparser.statement.Statement;
import net.sf.jsqlparser.statement.select.Select;

/** Parses SQL, and reads the names in it. */
final class SqlText {
    /** Quoted text and comments, which stay as they are, or a line break before an empty line. */
    private static final Pattern BEFORE_EMPTY_LINE =
            Pattern.compile("('[^']*'|\"[^\"]*\"|--[^\\n]*|(?s:/\\*.*?\\*/))|\\n(?=\\r?\\n)");

    private SqlText() {}

    static Select parse(String sql, boolean bracketsQuote) {
        // The parser would end the statement at two empty lines.
        String text = BEFORE_EMPTY_LINE
                .matcher(sql)
                .replaceAll(match -> match.group(1) == null ? "\n " : Matcher.quoteReplacement(match.group(1)));
        List<Statement> statements;
        try {
            statements = sql.isBlank()
                    ? List.of()
                    : CCJSqlParserUtil.newParser(text)
                            .withSquareBracketQuotation(bracketsQuote)
                            .Statements();
        } catch (ParseException | TokenMgrException e) {
            String reason = String.valueOf(e.getMessage()).split("Was expecting", 2)[0];
            throw new Rdf2RdbException(
                    "sql: " + reason.replaceAll("\\s+", " ").strip()
                            + " Correct the SQL there, and put names that are keywords in double quotes",
                    e);
        }
        if (statements.size() != 1) {
            throw new Rdf2RdbException("sql has " + statements.size() + " statements; give one SELECT");
        }
        if (statements.get(0) instanceof Select select) {
            return select;
        }
        throw Refusal.because(statements.get(0), "only a SELECT can be translated");
    }

    static String unquote(String name) {
        String quote = name.substring(0, 1);
        if (!"\"`['".contains(quote)) {
            return name;
        }
        String inner = name.substring(1, name.length() - 1);
        return quote.equals("[") ? inner : inner.replace(quote + quote, quote);
    }

    /** The things of this name. Case decides only between names that differ in nothing else. */
    static <T> List<T> named(List<T> things, Function<T, String> nameOf, String written) {
        String name = unquote(written);
        String folded = name.equals(written) ? name.toLowerCase(Locale.ROOT) : name;
        List<T> alike = things.stream()
                .filter(thing -> nameOf.apply(thing).equalsIgnoreCase(name))
                .toList();
        if (alike.stream().map(nameOf).distinct().count() < 2 || isAmbiguousAnyway(alike, nameOf, folded)) {
            return alike;
        }
        return alike.stream()
                .filter(thing -> nameOf.apply(thing).equals(folded))
                .toList();
    }

    private static <T> boolean isAmbiguousAnyway(List<T> alike, Function<T, String> nameOf, String name) {
        return alike.stream().map(nameOf).noneMatch(name::equals);
    }

    static Expression withoutParentheses(Expression sql) {
        return sql instanceof ParenthesedExpressionList<?> list && list.size() == 1
                ? withoutParentheses(list.get(0))
                : sql;
    }
}
