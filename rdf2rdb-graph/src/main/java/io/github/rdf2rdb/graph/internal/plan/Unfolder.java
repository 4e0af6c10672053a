package io.github.rdf2rdb.graph.internal.plan;

import io.github.rdf2rdb.graph.internal.mapping.Mapping;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.graph.internal.mapping.TriplesMap;
import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.MappedSession;
import io.github.rdf2rdb.graph.internal.read.Match;
import io.github.rdf2rdb.graph.internal.read.PatternScan;
import io.github.rdf2rdb.graph.internal.read.Slot;
import io.github.rdf2rdb.graph.internal.read.StatementScan;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpConditional;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.jspecify.annotations.Nullable;

/** Turns a graph pattern into branches, whose solutions together are the pattern's. */
final class Unfolder {
    /** Beyond this, matching a part and feeding its solutions to the rest is cheaper. */
    private static final int MAX_BRANCHES = 32;

    /** SQLite joins 64 tables at most, and PostgreSQL takes long to plan that many. */
    private static final int MAX_TABLES = 40;

    private static final int MAX_OPTIONAL_TABLES = 6;

    private enum Outcome {
        MATCHES,
        NEVER,
        INEXACT
    }

    private final MappedSession session;
    private final Binding given;
    private final Exactness exactness;
    private final Filters filters;

    /** @param given variables that have their values already */
    Unfolder(MappedSession session, Binding given) {
        this.session = session;
        this.given = given;
        this.exactness = new Exactness(session);
        this.filters = new Filters(session, given);
    }

    /** The outermost filter may leave conditions to be applied to the solutions. */
    @Nullable
    List<Branch> unfold(Op op) throws SQLException {
        if (!(op instanceof OpFilter filter)) {
            return extend(List.of(new Branch()), op);
        }
        List<Branch> branches = extend(List.of(new Branch()), filter.getSubOp());
        for (Branch branch : branches == null ? List.<Branch>of() : branches) {
            for (Expr expr : filter.getExprs()) {
                Fragment condition = filters.condition(branch, expr);
                if (condition == null) {
                    branch.residual.add(expr);
                } else {
                    branch.filter(condition);
                }
            }
        }
        return branches;
    }

    private @Nullable List<Branch> extend(List<Branch> start, Op op) throws SQLException {
        List<Branch> branches = start;
        if (op instanceof OpBGP bgp) {
            for (Triple pattern : PatternOrder.of(bgp.getPattern().getList(), known(start), session.mapping())) {
                branches = branches == null ? null : match(branches, Substitute.substitute(pattern, given));
            }
            return branches;
        }
        if (op instanceof OpSequence sequence) {
            for (Op part : sequence.getElements()) {
                branches = branches == null ? null : extend(branches, part);
            }
            return branches;
        }
        if (op instanceof OpFilter filter) {
            branches = extend(start, filter.getSubOp());
            return branches != null && filter(branches, filter.getExprs()) ? branches : null;
        }
        if (op instanceof OpConditional conditional) {
            branches = extend(start, conditional.getLeft());
            return branches != null && addOptional(branches, conditional.getRight()) ? branches : null;
        }
        return op instanceof OpTable table && table.isJoinIdentity() ? start : null;
    }

    private Set<Var> known(List<Branch> branches) {
        Set<Var> known = new HashSet<>(given.varsMentioned());
        branches.stream().findFirst().ifPresent(branch -> known.addAll(branch.variables.keySet()));
        return known;
    }

    private boolean filter(List<Branch> branches, ExprList exprs) throws SQLException {
        for (Branch branch : branches) {
            for (Expr expr : exprs) {
                Fragment condition = filters.condition(branch, expr);
                if (condition == null || (branch.isOptional() && branch.hasLeftJoins())) {
                    return false;
                }
                branch.filter(condition);
            }
        }
        return true;
    }

    private boolean addOptional(List<Branch> branches, Op op) throws SQLException {
        for (Branch branch : branches) {
            List<Branch> parts = extend(List.of(branch.optionalPart()), op);
            if (parts == null || parts.size() > 1) {
                return false;
            }
            for (Branch part : parts) {
                if (part.tables() - branch.tables() > MAX_OPTIONAL_TABLES) {
                    return false;
                }
                branch.addOptional(part);
            }
        }
        return true;
    }

    private @Nullable List<Branch> match(List<Branch> branches, Triple pattern) throws SQLException {
        Node subject = pattern.getSubject();
        Node object = pattern.getObject();
        if (!pattern.getPredicate().isConcrete()
                || (subject.isTripleTerm() || object.isTripleTerm())
                || StatementScan.mayHold(
                        session, PatternScan.term(subject), pattern.getPredicate(), PatternScan.term(object))) {
            return null;
        }
        List<Branch> matched = new ArrayList<>();
        for (Branch branch : branches) {
            Bound ofSubject = branch.variables.get(subject);
            Bound ofObject = branch.variables.get(object);
            if ((ofSubject != null && !ofSubject.certain()) || (ofObject != null && !ofObject.certain())) {
                return null;
            }
            for (Mapping.Source source : session.mapping().sourcesOf(pattern.getPredicate())) {
                if (ruledOut(source, pattern, ofSubject)) {
                    continue;
                }
                Branch next = branch.copy();
                Outcome outcome = match(next, source.map(), source.rule(), pattern);
                if (outcome == Outcome.MATCHES) {
                    matched.add(next);
                }
                if (outcome == Outcome.INEXACT
                        || (outcome == Outcome.MATCHES && session.mapping().mayRepeat(source.rule()))
                        || matched.size() > MAX_BRANCHES
                        || next.tables() > MAX_TABLES) {
                    return null;
                }
            }
        }
        return matched;
    }

    /** The usual reasons for not matching, which are worth finding before a branch is copied. */
    private boolean ruledOut(Mapping.Source source, Triple pattern, @Nullable Bound subject) throws SQLException {
        TriplesMap map = source.map();
        Node object = pattern.getObject();
        return (subject != null && subject.excludes(map))
                || source.rule().except().contains(object)
                || (object.isConcrete()
                        && source.rule().object() instanceof TermMap.Constant constant
                        && !constant.term().equals(object))
                || (pattern.getSubject().isConcrete()
                        && Match.isEntityTable(session, map)
                        && session.census().idIn(map.name(), pattern.getSubject()) == null);
    }

    private Outcome match(Branch branch, TriplesMap map, Rule rule, Triple pattern) throws SQLException {
        if (map.key().isEmpty()) {
            return pattern.getSubject().isConcrete()
                            && Match.ofSubject(session, map, "t", pattern.getSubject())
                                    .never()
                    ? Outcome.NEVER
                    : Outcome.INEXACT;
        }
        String alias = branch.aliasOf(pattern.getSubject(), map);
        if (alias == null) {
            alias = branch.join(map.table(), map.key().get(0));
            Outcome outcome = bindRow(branch, pattern.getSubject(), map, alias);
            if (outcome != Outcome.MATCHES) {
                return outcome;
            }
        }
        Rule.Link link = rule.link();
        if (link != null) {
            List<String> owner = Slot.in(link.ownerColumns(), alias);
            alias = branch.join(link.table(), link.columns().get(0));
            branch.require(Fragment.of(Slot.equal(Slot.in(link.columns(), alias), owner)));
        }
        String condition = rule.conditionOn(alias);
        if (condition != null) {
            branch.require(Fragment.of(condition));
        }
        Slot slot = Slot.of(rule.object(), map.holder(rule), alias);
        Node object = pattern.getObject();
        if (object.isConcrete()) {
            return require(branch, exactness.is(slot, object));
        }
        for (Node excepted : rule.except()) {
            Fragment is = exactness.is(slot, excepted);
            if (is == null) {
                return Outcome.INEXACT;
            }
            branch.require(is.equals(Fragment.FALSE) ? Fragment.TRUE : is.between("NOT (", ")"));
        }
        return rule.object() instanceof TermMap.Reference reference
                ? bindTarget(branch, object, reference, slot)
                : bind(branch, (Var) object, new Bound(slot, null));
    }

    private Outcome bindTarget(Branch branch, Node object, TermMap.Reference reference, Slot slot) throws SQLException {
        TriplesMap target = session.mapping().triplesMap(reference.target());
        String known = branch.aliasOf(object, target);
        String alias = known != null
                ? known
                : branch.join(target.table(), reference.targetColumns().get(0));
        branch.require(Fragment.of(Slot.equal(Slot.in(reference.targetColumns(), alias), slot.columns())));
        return known != null ? Outcome.MATCHES : bindRow(branch, object, target, alias);
    }

    private Outcome bindRow(Branch branch, Node term, TriplesMap map, String alias) throws SQLException {
        if (!map.key().isEmpty()) {
            branch.remember(term, map, alias);
        }
        if (term.isConcrete()) {
            Match match = Match.ofSubject(session, map, alias, term);
            return require(branch, match.exact() ? match.condition() : null);
        }
        return bind(branch, (Var) term, new Bound(Slot.of(map.subject(), map.table(), alias), map));
    }

    private Outcome bind(Branch branch, Var variable, Bound bound) throws SQLException {
        Bound earlier = branch.variables.get(variable);
        if (earlier != null) {
            // Knowing the row rules out other tables for the patterns that follow.
            if (earlier.row() == null && bound.row() != null && !branch.isOptional()) {
                branch.variables.put(variable, bound);
            }
            return require(branch, exactness.sameTerm(earlier, bound));
        }
        branch.variables.put(variable, bound);
        boolean neverNull = bound.row() != null && session.mapping().schema() != null;
        return require(branch, neverNull ? Fragment.TRUE : bound.slot().isPresent());
    }

    private static Outcome require(Branch branch, @Nullable Fragment condition) {
        if (condition == null) {
            return Outcome.INEXACT;
        }
        branch.require(condition);
        return condition.equals(Fragment.FALSE) ? Outcome.NEVER : Outcome.MATCHES;
    }
}
