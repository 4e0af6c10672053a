package io.github.rdf2rdb.runtime.internal.query;

import cz.jirutka.rsql.parser.RSQLParser;
import cz.jirutka.rsql.parser.RSQLParserException;
import cz.jirutka.rsql.parser.UnknownOperatorException;
import cz.jirutka.rsql.parser.ast.AndNode;
import cz.jirutka.rsql.parser.ast.ComparisonNode;
import cz.jirutka.rsql.parser.ast.ComparisonOperator;
import cz.jirutka.rsql.parser.ast.LogicalNode;
import cz.jirutka.rsql.parser.ast.Node;
import cz.jirutka.rsql.parser.ast.RSQLOperators;
import io.github.rdf2rdb.runtime.QueryException;
import io.github.rdf2rdb.runtime.internal.NearestNames;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads RQL. The parser's tree has no positions, so they are found by walking the text beside it. */
public final class Rql {
    private static final Set<ComparisonOperator> OPERATORS = operators();
    private static final RSQLParser PARSER = new RSQLParser(OPERATORS);
    private static final Pattern COLUMN = Pattern.compile("at line \\d+, column (\\d+)");

    private static final Pattern AT_END = Pattern.compile("Encountered:? \"?<EOF>");

    private final String text;
    private int at;

    private Rql(String text) {
        this.text = text;
    }

    private static Set<ComparisonOperator> operators() {
        Set<ComparisonOperator> operators = new HashSet<>(RSQLOperators.defaultOperators());
        operators.add(new ComparisonOperator("=all=", true));
        operators.add(new ComparisonOperator("=lang=", true));
        operators.add(new ComparisonOperator("=isnull=", false));
        operators.add(new ComparisonOperator("=ilike=", false));
        operators.add(new ComparisonOperator("=regex=", false));
        return operators;
    }

    public static Condition parse(String rql) {
        Limits.check(rql.length(), Limits.LENGTH, "characters", Limits.LENGTH + 1);
        if (rql.isBlank()) {
            return Condition.TRUE;
        }
        String text = prepare(rql);
        try {
            return new Rql(text).convert(PARSER.parse(text));
        } catch (RSQLParserException e) {
            throw explain(text);
        }
    }

    /** Checks quotes and nesting before the parser recurses, and lets a filter span several lines. */
    private static String prepare(String rql) {
        char[] chars = rql.toCharArray();
        int depth = 0;
        int at = 0;
        while (at < chars.length) {
            char c = chars[at];
            if (c == '(') {
                Limits.check(++depth, Limits.NESTING, "levels of brackets", at + 1);
            } else if (c == ')') {
                depth--;
            } else if (c == '\n' || c == '\r' || c == '\t') {
                chars[at] = ' ';
            }
            at = c == '"' || c == '\'' ? endOfQuoted(rql, at) : at + 1;
        }
        return new String(chars);
    }

    private static int endOfQuoted(String text, int start) {
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != text.charAt(start)) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        if (at >= text.length()) {
            throw new QueryException(
                    "This quote is never closed; put a value that holds a quote inside the other kind", start + 1);
        }
        return at + 1;
    }

    /** Parses the text again as one line without tabs, so that the parser's column is the position. */
    private static QueryException explain(String text) {
        Throwable cause = null;
        try {
            PARSER.parse(text.replaceAll("[\\n\\r\\t]", " "));
        } catch (RSQLParserException e) {
            cause = e.getCause();
        }
        if (cause instanceof IllegalArgumentException) {
            Matcher list = Pattern.compile("(?<!=in|=out|=all|=lang)[=<>] *\\(").matcher(text);
            return new QueryException(
                    "Only =in=, =out=, =all= and =lang= take a list of values", list.find() ? list.end() : 1);
        }
        if (cause instanceof UnknownOperatorException unknown) {
            String operator = unknown.getOperator();
            List<String> known =
                    OPERATORS.stream().map(ComparisonOperator::getSymbol).toList();
            return new QueryException(
                    "There is no operator " + operator,
                    text.indexOf(operator) + 1,
                    NearestNames.to(operator, known, 3));
        }
        String message = cause == null ? "" : String.valueOf(cause.getMessage());
        Matcher column = COLUMN.matcher(message);
        int position = column.find() && !AT_END.matcher(message).find() ? Integer.parseInt(column.group(1)) : 0;
        if (position < 1 || position > text.length()) {
            return new QueryException(
                    "The filter ends too early; a comparison is a field, an operator and a value, as in name==Ada, and"
                            + " each bracket must be closed",
                    text.length() + 1);
        }
        return new QueryException(
                "Did not expect '" + text.substring(position - 1, Math.min(position + 11, text.length()))
                        + "'; compare as in name==Ada, and quote a value that holds a space or any of \"'();,=!~<>",
                position);
    }

    private Condition convert(Node node) {
        if (node instanceof LogicalNode logical) {
            List<Condition> parts = new ArrayList<>();
            for (Node child : logical) {
                if (!parts.isEmpty()) {
                    skip(" )");
                    at += text.startsWith("and", at) ? "and".length() : text.startsWith("or", at) ? "or".length() : 1;
                }
                parts.add(convert(child));
            }
            return new Condition.Junction(node instanceof AndNode, parts);
        }
        ComparisonNode comparison = (ComparisonNode) node;
        skip(" (");
        Expression path = new Expression.FieldPath(comparison.getSelector(), at + 1);
        at += comparison.getSelector().length();
        skip(" ");
        at = text.startsWith("=", at) ? text.indexOf('=', at + 1) + 1 : at + (text.startsWith("=", at + 1) ? 2 : 1);
        List<Object> arguments = new ArrayList<>();
        for (String argument : comparison.getArguments()) {
            skip(" (,");
            arguments.add(new Condition.Text(argument, at + 1));
            boolean quoted = text.startsWith("\"", at) || text.startsWith("'", at);
            at = quoted ? endOfQuoted(text, at) : at + argument.length();
        }
        return compare(path, comparison.getOperator().getSymbol(), arguments);
    }

    private void skip(String characters) {
        while (at < text.length() && characters.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
    }

    private static Condition compare(Expression path, String symbol, List<Object> arguments) {
        if (symbol.equals("=all=")) {
            List<Condition> each = new ArrayList<>();
            arguments.forEach(argument -> each.add(compare(path, "=in=", List.of(argument))));
            return new Condition.Junction(true, each);
        }
        Operator operator =
                switch (symbol) {
                    case "==", "!=" -> Operator.MATCHES;
                    case "=lt=" -> Operator.LESS;
                    case "=le=" -> Operator.AT_MOST;
                    case "=gt=" -> Operator.GREATER;
                    case "=ge=" -> Operator.AT_LEAST;
                    case "=ilike=" -> Operator.ILIKE;
                    case "=regex=" -> Operator.REGEX;
                    case "=lang=" -> Operator.LANG;
                    case "=isnull=" -> Operator.PRESENT;
                    default -> Operator.IN;
                };
        boolean negated = operator == Operator.PRESENT
                ? (Boolean) Arguments.value(ValueType.BOOLEAN, arguments.get(0), symbol)
                : symbol.equals("!=") || symbol.equals("=out=");
        Condition condition = new Condition.Comparison(path, operator, arguments);
        return negated ? new Condition.Not(condition) : condition;
    }
}
