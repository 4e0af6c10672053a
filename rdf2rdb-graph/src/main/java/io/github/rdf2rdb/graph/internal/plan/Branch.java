package io.github.rdf2rdb.graph.internal.plan;

import io.github.rdf2rdb.graph.internal.mapping.Column;
import io.github.rdf2rdb.graph.internal.mapping.LogicalTable;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.jspecify.annotations.Nullable;

/** One way to match a pattern: a choice of rule for each triple pattern, as tables and conditions. */
final class Branch {
    /**
     * A table of the query.
     *
     * @param marker a column that is never NULL in a matching row
     */
    record Join(String table, String alias, String marker, Fragment on) {
        String sql() {
            return table + " " + alias;
        }

        Join and(Fragment condition) {
            return new Join(table, alias, marker, Fragment.all(List.of(on, condition)));
        }
    }

    private record Place(Node term, String map) {}

    final Map<Var, Bound> variables = new LinkedHashMap<>();

    /** Filters that SQL cannot apply. */
    final List<Expr> residual = new ArrayList<>();

    private final Map<Place, String> aliases = new HashMap<>();
    private final List<Join> joins = new ArrayList<>();
    private final List<Join> leftJoins = new ArrayList<>();

    /** The conditions that belong to no join: they came before the first, or may mention a left join. */
    private final List<Fragment> conditions = new ArrayList<>();

    private int tables;
    private boolean optional;

    Branch copy() {
        Branch copy = optionalPart();
        copy.optional = optional;
        copy.residual.addAll(residual);
        copy.joins.addAll(joins);
        copy.leftJoins.addAll(leftJoins);
        copy.conditions.addAll(conditions);
        return copy;
    }

    /** A branch that sees this one's variables and rows, and has no tables yet. */
    Branch optionalPart() {
        Branch part = new Branch();
        part.variables.putAll(variables);
        part.aliases.putAll(aliases);
        part.tables = tables;
        part.optional = true;
        return part;
    }

    int tables() {
        return tables;
    }

    /** Whether this is an optional part of another branch. */
    boolean isOptional() {
        return optional;
    }

    boolean hasLeftJoins() {
        return !leftJoins.isEmpty();
    }

    /** The alias of the row that this term is the subject of, if the query has it already. */
    @Nullable
    String aliasOf(Node term, TriplesMap map) {
        return aliases.get(new Place(term, map.name()));
    }

    void remember(Node term, TriplesMap map, String alias) {
        aliases.put(new Place(term, map.name()), alias);
    }

    /** Adds a table, and returns its alias. */
    String join(LogicalTable table, Column marker) {
        String alias = "t" + ++tables;
        joins.add(new Join(table.sql(), alias, marker.in(alias), Fragment.TRUE));
        return alias;
    }

    /** Adds a condition on the tables that are joined so far. */
    void require(Fragment condition) {
        if (joins.isEmpty()) {
            conditions.add(condition);
        } else {
            joins.set(joins.size() - 1, joins.get(joins.size() - 1).and(condition));
        }
    }

    /** Adds a condition that may mention anything. */
    void filter(Fragment condition) {
        if (hasLeftJoins()) {
            conditions.add(condition);
        } else {
            require(condition);
        }
    }

    /**
     * Adds an optional part as a chain of left joins, each of which takes a row only if the rest of the chain will find
     * one too. A left join to a join in parentheses would make SQLite compute all of that first.
     */
    void addOptional(Branch part) {
        Fragment presence = Fragment.all(part.conditions);
        for (int i = 0; i < part.joins.size(); i++) {
            Join join = part.joins.get(i).and(presence);
            List<Join> rest = part.joins.subList(i + 1, part.joins.size());
            if (!rest.isEmpty()) {
                join = join.and(from(rest, List.of(), List.of()).between("EXISTS (SELECT 1", ")"));
            }
            leftJoins.add(join);
            presence = Fragment.of(join.marker + " IS NOT NULL");
        }
        for (Join nested : part.leftJoins) {
            leftJoins.add(nested.and(presence));
        }
        for (Map.Entry<Var, Bound> variable : part.variables.entrySet()) {
            variables.putIfAbsent(variable.getKey(), variable.getValue().onlyIf(presence));
        }
        tables = part.tables;
    }

    /** The FROM and WHERE clauses, after a space. */
    Fragment from() {
        return from(joins, leftJoins, conditions);
    }

    private static Fragment from(List<Join> joins, List<Join> leftJoins, List<Fragment> conditions) {
        List<Fragment> clauses = new ArrayList<>();
        List<Fragment> where = new ArrayList<>();
        if (joins.isEmpty()) {
            clauses.add(Fragment.of(" FROM (SELECT 1) one"));
        } else {
            clauses.add(Fragment.of(" FROM " + joins.get(0).sql()));
            where.add(joins.get(0).on);
        }
        joins.stream().skip(1).forEach(join -> clauses.add(join.on.between(" JOIN " + join.sql() + " ON ", "")));
        leftJoins.forEach(join -> clauses.add(join.on.between(" LEFT JOIN " + join.sql() + " ON ", "")));
        where.addAll(conditions);
        Fragment all = Fragment.all(where);
        if (!all.equals(Fragment.TRUE)) {
            clauses.add(all.between(" WHERE ", ""));
        }
        return Fragment.join("", clauses);
    }
}
