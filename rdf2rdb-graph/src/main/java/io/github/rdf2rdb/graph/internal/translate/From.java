package io.github.rdf2rdb.graph.internal.translate;

import io.github.rdf2rdb.graph.internal.translate.Source.Cell;
import io.github.rdf2rdb.graph.internal.translate.Type.Kind;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.jsqlparser.expression.Alias;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.operators.conditional.AndExpression;
import net.sf.jsqlparser.expression.operators.relational.EqualsTo;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.schema.Table;
import net.sf.jsqlparser.statement.select.FromItem;
import net.sf.jsqlparser.statement.select.Join;
import net.sf.jsqlparser.statement.select.PlainSelect;
import org.jspecify.annotations.Nullable;

/** The FROM and WHERE of one SELECT as a group of patterns. An equality between tables becomes a shared variable. */
final class From {
    /** Stands in for NULL in a join, because an unbound variable would match anything. */
    private static final String NO_MATCH = "<" + Datatypes.RDF + "nil>";

    private static final class Step {
        final Source source;
        final List<Expression> on = new ArrayList<>();
        final List<List<Cell>> using = new ArrayList<>();
        final StringBuilder keys = new StringBuilder();
        final List<String> filters = new ArrayList<>();

        Step(Source source) {
            this.source = source;
        }
    }

    private final Vocabulary vocabulary;
    private final Variables variables;
    private final PlainSelect select;
    private final List<Step> steps = new ArrayList<>();
    private final List<Scope> scopes = new ArrayList<>();
    private final List<String> filters = new ArrayList<>();
    private final List<String> preconditions = new ArrayList<>();
    private final Scope scope;

    From(Vocabulary vocabulary, Variables variables, PlainSelect select, @Nullable Scope enclosing) {
        this.vocabulary = vocabulary;
        this.variables = variables;
        this.select = select;
        List<Cell> visible = new ArrayList<>();
        if (select.getFromItem() != null) {
            add(select.getFromItem(), null, visible);
        }
        boolean afterComma = false;
        for (Join join : Objects.requireNonNullElse(select.getJoins(), List.<Join>of())) {
            if (afterComma && (join.isNatural() || !join.getUsingColumns().isEmpty())) {
                throw Refusal.because(join, "the databases differ on NATURAL and USING after a comma. Use ON");
            }
            afterComma |= join.isSimple();
            add(join.getFromItem(), join, visible);
        }
        this.scope = new Scope(vocabulary, variables, sources(), visible, enclosing);
    }

    Scope scope() {
        return scope;
    }

    private List<Source> sources() {
        return steps.stream().map(step -> step.source).toList();
    }

    private void add(FromItem item, @Nullable Join join, List<Cell> visible) {
        if (!(item instanceof Table table)) {
            throw Refusal.of(item);
        }
        if (table.getSchemaName() != null) {
            throw Refusal.because(table, "a schema before a table's name is not supported. Leave it out");
        }
        Alias alias = table.getAlias();
        Refusal.unlessSame(table, table.getName() + (alias == null ? "" : new Alias(alias.getName(), alias.isUseAs())));
        String name = SqlText.unquote(alias == null ? table.getName() : alias.getName());
        Step step = new Step(new Source(
                vocabulary, variables, vocabulary.table(table.getName()), name, join != null && join.isLeft()));
        List<Cell> added = new ArrayList<>(step.source.cells());
        if (join != null) {
            checkKind(join);
            join.getOnExpressions().forEach(on -> addConjuncts(on, step.on));
            mergeColumns(join, step, visible, added);
        }
        visible.addAll(added);
        steps.add(step);
        scopes.add(new Scope(vocabulary, variables, sources(), List.copyOf(visible), null));
    }

    private static void checkKind(Join join) {
        String whole = join.toString();
        String kind = whole.substring(0, Math.max(0, whole.indexOf("JOIN " + join.getFromItem()))) + "JOIN";
        if (join.isSimple()
                ? join.isOuter()
                : !whole.matches("(?s)(NATURAL )?(INNER |CROSS |LEFT (OUTER )?)?JOIN .*")) {
            throw Refusal.of(join, kind);
        }
        if (join.getOnExpressions().size() > 1) {
            throw Refusal.of(join, "a nested join");
        }
    }

    /** A column that USING or NATURAL joins on is visible once, and on PostgreSQL first. */
    private void mergeColumns(Join join, Step step, List<Cell> visible, List<Cell> added) {
        List<String> names = join.isNatural()
                ? visible.stream()
                        .map(cell -> Sql.quote(cell.name()))
                        .filter(name -> isShared(name, added))
                        .toList()
                : join.getUsingColumns().stream().map(Column::getColumnName).toList();
        for (String name : names) {
            List<Cell> left = SqlText.named(visible, Cell::name, name);
            List<Cell> right = SqlText.named(added, Cell::name, name);
            if (left.size() != 1 || right.size() != 1) {
                throw Refusal.because(join, "each side must have one column " + name + ". Use ON");
            }
            added.remove(right.get(0));
            if (!vocabulary.isSqlite()) {
                visible.remove(left.get(0));
                visible.add(step.using.size(), left.get(0));
            }
            step.using.add(List.of(left.get(0), right.get(0)));
        }
    }

    private boolean isShared(String quoted, List<Cell> cells) {
        return SqlText.named(cells, Cell::name, quoted).stream()
                .anyMatch(
                        cell -> vocabulary.isSqlite() || Sql.quote(cell.name()).equals(quoted));
    }

    private static void addConjuncts(@Nullable Expression sql, List<Expression> conjuncts) {
        if (sql != null && SqlText.withoutParentheses(sql) instanceof AndExpression and) {
            addConjuncts(and.getLeftExpression(), conjuncts);
            addConjuncts(and.getRightExpression(), conjuncts);
        } else if (sql != null) {
            conjuncts.add(SqlText.withoutParentheses(sql));
        }
    }

    /** Translates the ON and WHERE conditions. */
    void restrict() {
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            List<String> own = step.source.isOuter() ? step.filters : filters;
            for (List<Cell> pair : step.using) {
                if (!join(step, pair.get(0), pair.get(1))) {
                    own.add(Comparisons.of(
                            pair.get(0).name(),
                            pair.get(0).value(),
                            "=",
                            pair.get(1).value()));
                }
            }
            for (Expression on : step.on) {
                if (!joins(on, scopes.get(i), step)) {
                    own.add(new Conditions(new Operands(scopes.get(i))).when(on, true));
                }
            }
        }
        List<Expression> conjuncts = new ArrayList<>();
        addConjuncts(select.getWhere(), conjuncts);
        for (Expression conjunct : conjuncts) {
            if (steps.stream().noneMatch(step -> !step.source.isOuter() && joins(conjunct, scope, step))) {
                filters.add(new Conditions(new Operands(scope)).when(conjunct, true));
            }
        }
    }

    private boolean joins(Expression sql, Scope names, Step step) {
        if (!(sql instanceof EqualsTo equal)) {
            return false;
        }
        Refusal.unlessSame(equal, equal.getLeftExpression() + " = " + equal.getRightExpression());
        Cell one = names.asCell(equal.getLeftExpression());
        Cell other = names.asCell(equal.getRightExpression());
        return one != null && other != null && (join(step, one, other) || join(step, other, one));
    }

    /** Makes patterns of the equality of an earlier table's column and one of the step's, if patterns can say it. */
    private boolean join(Step step, Cell earlier, Cell own) {
        int place = sources().indexOf(earlier.source());
        if (!own.source().equals(step.source)
                || place >= steps.indexOf(step)
                || !own.type().sharesTermsWith(earlier.type())) {
            return false;
        }
        if (place < 0) {
            return matchOuter(own, earlier.value());
        }
        boolean alwaysThere = !earlier.source().isOuter();
        if (!own.isMatchable()) {
            boolean reachable =
                    alwaysThere && earlier.isMatchable() && own.type().kind() == Kind.KEY;
            if (reachable) {
                step.source.addJoin(earlier.patternFor(own.value().sparql()));
            }
            return reachable;
        }
        if (alwaysThere && !step.source.isOuter()) {
            earlier.require();
            own.match(earlier.value().sparql());
        } else if (alwaysThere && earlier.isMatchable()) {
            String key = variables.fresh(own.name() + "_key");
            step.source.addJoin(earlier.patternFor(key));
            own.match(key);
        } else {
            String key = variables.fresh(own.name() + "_key");
            step.keys.append("BIND(" + earlier.value().orElse(NO_MATCH) + " AS " + key + ") ");
            own.match(key);
        }
        return true;
    }

    /** Keeps the rows of a subquery whose column equals a value of the query around it, if a pattern can say so. */
    boolean matchOuter(Cell own, Value outer) {
        // Only the first patterns of EXISTS are sure to see the outer variables.
        boolean first = !steps.isEmpty() && own.source().equals(steps.get(0).source);
        if (!first || !outer.isVariable() || !own.isMatchable() || !own.type().sharesTermsWith(outer.type())) {
            return false;
        }
        if (outer.nullable()) {
            preconditions.add(outer.isPresent());
        }
        own.source().addJoin(own.patternFor(outer.sparql()));
        return true;
    }

    void filter(String condition) {
        filters.add(condition);
    }

    /** The patterns in braces. Nothing may be asked of the sources afterwards. */
    String group() {
        StringBuilder text = new StringBuilder("{ ");
        StringBuilder optionals = new StringBuilder();
        for (Step step : steps) {
            Source source = step.source;
            if (source.isOuter() || !step.keys.isEmpty()) {
                text.append(optionals).append(step.keys);
                optionals.setLength(0);
            }
            if (source.isOuter()) {
                text.append("OPTIONAL { " + source.requiredPatterns() + source.optionalPatterns() + all(step.filters)
                        + "} ");
            } else {
                text.append(source.requiredPatterns());
                optionals.append(source.optionalPatterns());
            }
        }
        return text.append(optionals).append(all(filters)).append('}').toString();
    }

    /** The condition that there is a row, which is never an error. */
    String exists() {
        return Stream.concat(preconditions.stream(), Stream.of("EXISTS " + group()))
                .collect(Collectors.joining(" && ", "(", ")"));
    }

    private static String all(List<String> conditions) {
        return conditions.stream()
                .map(condition -> "FILTER(" + condition + ") ")
                .collect(Collectors.joining());
    }
}
