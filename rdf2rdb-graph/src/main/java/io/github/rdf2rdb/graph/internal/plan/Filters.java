package io.github.rdf2rdb.graph.internal.plan;

import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.Terms;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.Match;
import io.github.rdf2rdb.graph.internal.read.Slot;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.StorableText;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_Add;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_IsBlank;
import org.apache.jena.sparql.expr.E_IsIRI;
import org.apache.jena.sparql.expr.E_IsLiteral;
import org.apache.jena.sparql.expr.E_Lang;
import org.apache.jena.sparql.expr.E_LangMatches;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_Multiply;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.E_OneOfBase;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.E_StrContains;
import org.apache.jena.sparql.expr.E_StrStartsWith;
import org.apache.jena.sparql.expr.E_Subtract;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;

/** Translates filters. SQL's NULL stands for SPARQL's error: both pass through AND, OR and NOT in the same way. */
final class Filters {
    private static final Map<Class<?>, String> COMPARISONS = Map.of(
            E_Equals.class, "=",
            E_NotEquals.class, "<>",
            E_LessThan.class, "<",
            E_LessThanOrEqual.class, "<=",
            E_GreaterThan.class, ">",
            E_GreaterThanOrEqual.class, ">=");
    private static final Map<Class<?>, String> ARITHMETIC =
            Map.of(E_Add.class, " + ", E_Subtract.class, " - ", E_Multiply.class, " * ");
    private static final Pattern PLAIN_REGEX = Pattern.compile("\\^?[\\p{L}\\p{N} _,;:/@-]+");
    private static final Pattern LANGUAGE_RANGE = Pattern.compile("[A-Za-z0-9]+(-[A-Za-z0-9]+)*");
    private static final int MAX_CHOICES = 200;

    private final MappedSession session;
    private final Binding given;
    private final Exactness exactness;

    Filters(MappedSession session, Binding given) {
        this.session = session;
        this.given = given;
        this.exactness = new Exactness(session);
    }

    @Nullable
    Fragment condition(Branch branch, Expr expr) throws SQLException {
        if (!(expr instanceof ExprFunction function)) {
            return null;
        }
        List<Expr> args = function.getArgs();
        if (expr instanceof E_LogicalAnd || expr instanceof E_LogicalOr) {
            Fragment left = condition(branch, args.get(0));
            Fragment right = condition(branch, args.get(1));
            return left == null || right == null
                    ? null
                    : left.then(expr instanceof E_LogicalAnd ? " AND " : " OR ", right)
                            .between("(", ")");
        }
        if (expr instanceof E_LogicalNot) {
            return not(condition(branch, args.get(0)));
        }
        if (expr instanceof E_OneOfBase choice) {
            Fragment any = oneOf(branch, choice);
            return expr instanceof E_OneOf ? any : not(any);
        }
        if (expr instanceof E_Bound && args.get(0).isVariable()) {
            return bound(branch, args.get(0).asVar());
        }
        if (expr instanceof E_IsIRI || expr instanceof E_IsBlank || expr instanceof E_IsLiteral) {
            return kind(variable(branch, args.get(0)), expr);
        }
        if (args.size() != 2) {
            return null;
        }
        String comparison = COMPARISONS.get(expr.getClass());
        if (comparison != null) {
            return compare(branch, args.get(0), comparison, args.get(1));
        }
        if (expr instanceof E_SameTerm) {
            return sameTerm(branch, args.get(0), args.get(1));
        }
        String text = text(args.get(1));
        if (text == null) {
            return null;
        }
        return expr instanceof E_LangMatches
                ? languageMatches(branch, args.get(0), text)
                : search(branch, function, text);
    }

    private static @Nullable Fragment not(@Nullable Fragment condition) {
        return condition == null ? null : condition.between("NOT (", ")");
    }

    private Fragment bound(Branch branch, Var variable) {
        Bound bound = branch.variables.get(variable);
        if (bound == null) {
            return given.contains(variable) ? Fragment.TRUE : Fragment.FALSE;
        }
        return bound.presence().between("(", ") IS TRUE");
    }

    private static @Nullable Fragment kind(@Nullable Bound bound, Expr test) {
        if (bound == null) {
            return null;
        }
        TermMap map = bound.slot().map();
        if (Terms.makesLiterals(map) || test instanceof E_IsLiteral) {
            boolean holds = Terms.makesLiterals(map) && test instanceof E_IsLiteral;
            return (holds ? Fragment.TRUE : Fragment.FALSE).onlyIf(bound.presence());
        }
        String comparison = test instanceof E_IsBlank ? "=" : "<>";
        return map instanceof TermMap.Resource
                ? bound.column(0).between("substr(", ", 1, 2) " + comparison + " '" + Table.BLANK_PREFIX + "'")
                : null;
    }

    private @Nullable Fragment oneOf(Branch branch, E_OneOfBase choice) throws SQLException {
        List<Fragment> options = new ArrayList<>();
        for (Expr option : choice.getRHS()) {
            Fragment equal = compare(branch, choice.getLHS(), "=", option);
            if (equal == null || options.size() == MAX_CHOICES) {
                return null;
            }
            options.add(equal);
        }
        return options.isEmpty() ? null : Fragment.join(" OR ", options).between("(", ")");
    }

    private @Nullable Fragment compare(Branch branch, Expr left, String comparison, Expr right) throws SQLException {
        boolean equality = comparison.equals("=") || comparison.equals("<>");
        if (equality && (equalsByTerm(branch, left, right) || equalsByTerm(branch, right, left))) {
            Fragment same = sameTerm(branch, left, right);
            return comparison.equals("=") ? same : not(same);
        }
        Operand a = operand(branch, left, null);
        Operand b = operand(branch, right, a);
        a = a == null && b != null ? operand(branch, left, b) : a;
        if (a == null || b == null || (a.type() != b.type() && !(a.isExactNumber() && b.isExactNumber()))) {
            return null;
        }
        Fragment first = a.sql();
        if (a.type().isText()) {
            // Code points and Java's chars order alike against text that has no char from the surrogates on.
            if (a.type() == ValueType.LANG_STRING || !(equality || isLowText(left) || isLowText(right))) {
                return null;
            }
            first = new Fragment(session.syntax().byCodePoint(first.sql()), first.parameters());
        }
        return first.then(" " + comparison + " ", b.sql());
    }

    private boolean isLowText(Expr expr) {
        String text = text(expr);
        return text != null && text.chars().allMatch(c -> c < Character.MIN_SURROGATE);
    }

    /** Whether {@code =} means "the same term" here: for a resource, and between language strings and strings. */
    private boolean equalsByTerm(Branch branch, Expr one, Expr other) throws SQLException {
        Bound bound = variable(branch, one);
        NodeValue constant = constant(one);
        if (bound == null) {
            return constant != null && (constant.isIRI() || constant.isBlank());
        }
        NodeValue literal = constant(other);
        if (literal != null && (literal.isLangString() || text(other) != null)) {
            Operand value = Operand.of(session, bound);
            if (value != null && value.type() == ValueType.LANG_STRING) {
                return true;
            }
        }
        return !Terms.makesLiterals(bound.slot().map());
    }

    private @Nullable Fragment sameTerm(Branch branch, Expr left, Expr right) throws SQLException {
        Bound a = term(branch, left);
        Bound b = term(branch, right);
        Fragment same = a == null || b == null ? null : exactness.sameTerm(a, b);
        return a == null || b == null || same == null
                ? null
                : same.between("(", ")").onlyIf(Fragment.all(List.of(a.presence(), b.presence())));
    }

    private @Nullable Bound term(Branch branch, Expr expr) {
        NodeValue constant = constant(expr);
        return constant == null
                ? variable(branch, expr)
                : new Bound(Slot.of(new TermMap.Constant(constant.asNode()), new LogicalTable.Named(""), ""), null);
    }

    /** @param other what it is to be compared with, which decides the type of a constant */
    private @Nullable Operand operand(Branch branch, Expr expr, @Nullable Operand other) throws SQLException {
        NodeValue constant = constant(expr);
        if (constant != null) {
            return other == null ? null : Operand.of(session.dialect(), constant, other.type());
        }
        if (expr instanceof E_Str str) {
            Operand text = operand(branch, str.getArg(), null);
            return text != null && text.type().isText() ? new Operand(ValueType.STRING, text.sql(), 0) : null;
        }
        Bound bound = variable(branch, expr);
        return bound != null ? Operand.of(session, bound) : integer(branch, expr);
    }

    /** Arithmetic is exact on integers, as long as they cannot overflow. */
    private @Nullable Operand integer(Branch branch, Expr expr) throws SQLException {
        NodeValue constant = constant(expr);
        if (constant != null) {
            return constant.isInteger() ? Operand.of(session.dialect(), constant, ValueType.LONG) : null;
        }
        Bound bound = variable(branch, expr);
        if (bound != null) {
            Operand value = Operand.of(session, bound);
            return value != null && value.type() == ValueType.LONG && exactness.small(bound.slot())
                    ? new Operand(ValueType.LONG, value.sql().between("CAST(", " AS BIGINT)"), Integer.SIZE)
                    : null;
        }
        String operator = ARITHMETIC.get(expr.getClass());
        if (operator == null) {
            return null;
        }
        Operand a = integer(branch, ((ExprFunction2) expr).getArg1());
        Operand b = integer(branch, ((ExprFunction2) expr).getArg2());
        if (a == null || b == null) {
            return null;
        }
        int bits = expr instanceof E_Multiply ? a.bits() + b.bits() : Math.max(a.bits(), b.bits()) + 1;
        return bits > Long.SIZE || Math.max(a.bits(), b.bits()) == Operand.UNBOUNDED
                ? null
                : new Operand(ValueType.LONG, a.sql().then(operator, b.sql()).between("(", ")"), bits);
    }

    private @Nullable Fragment languageMatches(Branch branch, Expr tag, String range) throws SQLException {
        Bound bound = tag instanceof E_Lang lang ? variable(branch, lang.getArg()) : null;
        if (bound == null
                || !(bound.slot().map() instanceof TermMap.Value value)
                || value.lang() == null
                || !LANGUAGE_RANGE.matcher(range).matches()) {
            return null;
        }
        String start = range.toLowerCase(Locale.ROOT) + "-";
        String language = Match.language(bound.slot().columns().get(1));
        return Fragment.with("substr(" + language + " || '-', 1, " + start.length() + ") = ?", start)
                .onlyIf(bound.presence());
    }

    /** CONTAINS, STRSTARTS, and a regular expression that means one of them. */
    private @Nullable Fragment search(Branch branch, ExprFunction function, String text) throws SQLException {
        boolean regex = function instanceof E_Regex && PLAIN_REGEX.matcher(text).matches();
        if (!regex && !(function instanceof E_StrContains) && !(function instanceof E_StrStartsWith)) {
            return null;
        }
        Operand searched = operand(branch, function.getArg(1), null);
        Bound bound = variable(branch, function.getArg(1));
        if (searched == null
                || !searched.type().isText()
                || (bound != null && exactness.hasDirections(bound.slot()))
                || !StorableText.replace(text).equals(text)) {
            return null;
        }
        boolean anchored = regex && text.startsWith("^");
        return searched.sql()
                .then(", ", Fragment.value(ValueType.STRING, anchored ? text.substring(1) : text))
                .between(
                        session.syntax().positionFunction() + "(",
                        anchored || function instanceof E_StrStartsWith ? ") = 1" : ") > 0");
    }

    private static @Nullable Bound variable(Branch branch, Expr expr) {
        return expr.isVariable() ? branch.variables.get(expr.asVar()) : null;
    }

    private @Nullable NodeValue constant(Expr expr) {
        if (expr.isVariable() && given.contains(expr.asVar())) {
            return NodeValue.makeNode(given.get(expr.asVar()));
        }
        return expr.isConstant() ? expr.getConstant() : null;
    }

    private @Nullable String text(Expr expr) {
        NodeValue constant = constant(expr);
        return constant != null && constant.isString() && Datatypes.STRING.equals(constant.getDatatypeURI())
                ? constant.getString()
                : null;
    }
}
