package io.github.rdf2rdb.graph.internal.translate;

import io.github.rdf2rdb.graph.internal.translate.Source.Cell;
import io.github.rdf2rdb.graph.internal.translate.Type.Kind;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import net.sf.jsqlparser.expression.BooleanValue;
import net.sf.jsqlparser.expression.CastExpression;
import net.sf.jsqlparser.expression.CollateExpression;
import net.sf.jsqlparser.expression.DoubleValue;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.Function;
import net.sf.jsqlparser.expression.LongValue;
import net.sf.jsqlparser.expression.NullValue;
import net.sf.jsqlparser.expression.SignedExpression;
import net.sf.jsqlparser.expression.StringValue;
import net.sf.jsqlparser.schema.Column;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.jspecify.annotations.Nullable;

/** Translates columns, constants and aggregates. */
final class Operands {
    private static final Set<String> AGGREGATES = Set.of("COUNT", "SUM", "AVG", "MIN", "MAX");

    /** SQLite reads a longer constant as the nearest double. */
    private static final int EXACT_DIGITS = 15;

    private final Scope scope;
    private final @Nullable Grouping grouping;

    /** For single rows. */
    Operands(Scope scope) {
        this(scope, null);
    }

    Operands(Scope scope, @Nullable Grouping grouping) {
        this.scope = scope;
        this.grouping = grouping;
    }

    Scope scope() {
        return scope;
    }

    boolean isGrouped() {
        return grouping != null;
    }

    static boolean isAggregate(Expression sql) {
        return SqlText.withoutParentheses(sql) instanceof Function call
                && AGGREGATES.contains(call.getName().toUpperCase(Locale.ROOT));
    }

    Value of(Cell cell, @Nullable String wishedVariable) {
        Value value = cell.value(wishedVariable);
        if (grouping != null) {
            grouping.admit(cell);
        }
        return value;
    }

    Value of(Expression written) {
        Expression sql = SqlText.withoutParentheses(written);
        if (sql instanceof Column column) {
            return of(scope.cell(column), null);
        }
        if (sql instanceof Function call && isAggregate(call)) {
            return aggregate(call);
        }
        if (sql instanceof CollateExpression collated) {
            Value text = of(collated.getLeftExpression());
            if (text.type().kind() != Kind.TEXT || !collated.getCollate().matches("(?i)\"?(binary|c|posix)\"?")) {
                throw Refusal.of(sql, "COLLATE, other than BINARY or \"C\" on text,");
            }
            return new Value(text.sparql(), Type.TEXT, text.nullable());
        }
        return constant(sql);
    }

    private Value constant(Expression sql) {
        String text = text(sql);
        if (text != null) {
            return new Value(quote(text), Type.TEXT, false);
        }
        if (sql instanceof NullValue) {
            return Value.NULL;
        }
        if (sql instanceof BooleanValue truth) {
            return new Value(String.valueOf(truth.getValue()), Type.of(Kind.BOOLEAN), false);
        }
        if (sql instanceof CastExpression typed && typed.isImplicitCast()) {
            String value = text(typed.getLeftExpression());
            String kind = typed.getColDataType().toString().toUpperCase(Locale.ROOT);
            if (value != null && (kind.equals("DATE") || kind.equals("TIMESTAMP"))) {
                return Comparisons.readAs(sql, value, Type.of(Kind.valueOf(kind)));
            }
        }
        Expression unsigned =
                sql instanceof SignedExpression signed && signed.getSign() != '~' ? signed.getExpression() : sql;
        if (unsigned instanceof LongValue || unsigned instanceof DoubleValue) {
            return number(sql, new BigDecimal(sql.toString()), unsigned instanceof LongValue);
        }
        throw Refusal.of(sql);
    }

    private Value number(Expression sql, BigDecimal number, boolean whole) {
        boolean exact = whole ? number.toBigInteger().bitLength() < Long.SIZE : number.precision() <= EXACT_DIGITS;
        if ((!exact && scope.vocabulary().isSqlite()) || Math.abs(number.scale()) > 300) {
            throw Refusal.because(sql, "the database would round this number. Write it with fewer digits");
        }
        return whole
                ? new Value(number.toPlainString(), Type.INTEGER, false)
                : new Value(
                        number.setScale(Math.max(1, number.scale())).toPlainString(),
                        Type.of(Kind.DECIMAL).inForm(Type.COMPUTED),
                        false);
    }

    /** The text of a plain string constant; null for anything else. */
    static @Nullable String text(Expression written) {
        String sql = SqlText.withoutParentheses(written) instanceof StringValue string ? string.toString() : "";
        return sql.startsWith("'") ? SqlText.unquote(sql) : null;
    }

    static String quote(String text) {
        return NodeFmtLib.strNT(NodeFactory.createLiteralString(text));
    }

    private Value aggregate(Function call) {
        if (grouping == null) {
            throw Refusal.because(call, "an aggregate cannot stand here. Select it, or use it in HAVING");
        }
        if (call.getParameters() == null || call.getParameters().size() != 1) {
            throw Refusal.of(call, call.getName() + " with other than one argument");
        }
        Expression argument = call.getParameters().get(0);
        String distinct = call.isDistinct() ? "DISTINCT " : "";
        Refusal.unlessSame(call, call.getName() + "(" + distinct + argument + ")");
        String name = call.getName().toUpperCase(Locale.ROOT);
        if (name.equals("COUNT") && argument.toString().equals("*")) {
            return new Value("COUNT(*)", Type.INTEGER, false);
        }
        Value value = new Operands(scope).of(argument);
        if (call.isDistinct()) {
            value.type().requireOneTermPerValue(call);
        }
        String count = "COUNT(" + distinct + value.sparql() + ")";
        if (name.equals("COUNT")) {
            return new Value(count, Type.INTEGER, false);
        }
        // One unbound value would make the whole aggregate an error, so NULLs are replaced by what changes nothing.
        Value result = name.startsWith("M") ? extreme(call, name, value) : total(call, name, value, count);
        return value.nullable() || grouping.mayBeEmpty()
                ? new Value(
                        "IF(" + count + " > 0, " + result.sparql() + ", " + Value.NULL.sparql() + ")",
                        result.type(),
                        true)
                : result;
    }

    private static Value total(Function call, String name, Value value, String count) {
        Type type = value.type();
        type.requireEquality(call);
        if (!type.isNumber()) {
            throw Refusal.of(call, name + " of " + type);
        }
        String sum = "SUM(" + (call.isDistinct() ? "DISTINCT " : "") + value.orElse("0") + ")";
        Type fraction =
                Type.of(type.kind() == Kind.DOUBLE ? Kind.DOUBLE : Kind.DECIMAL).inForm(Type.COMPUTED);
        return name.equals("AVG")
                ? new Value("(" + sum + " / " + count + ")", fraction, false)
                : new Value(sum, type.kind() == Kind.INTEGER ? Type.INTEGER : fraction, false);
    }

    private static Value extreme(Function call, String name, Value value) {
        value.type().requireOrder(call);
        String highest =
                switch (value.type().kind()) {
                    case BOOLEAN -> "true";
                    case TEXT, CHAR, UUID -> quote(String.valueOf(Character.MAX_VALUE));
                    case DATE -> Comparisons.literal("99999-12-31", Datatypes.DATE);
                    case TIMESTAMP, TIMESTAMPTZ -> Comparisons.literal("99999-12-31T00:00:00Z", Datatypes.DATE_TIME);
                    default -> Comparisons.literal("INF", Datatypes.DOUBLE);
                };
        // An IRI sorts before every literal.
        String standIn = name.equals("MIN") ? highest : "<" + Datatypes.RDF + "nil>";
        return new Value(name + "(" + value.orElse(standIn) + ")", value.type(), false);
    }
}
