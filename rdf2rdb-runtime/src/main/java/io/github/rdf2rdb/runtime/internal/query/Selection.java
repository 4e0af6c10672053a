package io.github.rdf2rdb.runtime.internal.query;

import io.github.rdf2rdb.runtime.QueryException;
import io.github.rdf2rdb.runtime.internal.NearestNames;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which fields of a source to read, and which relations to load from there, as a tree. */
public final class Selection {
    private final Source source;
    private final Map<Member, Selection> related = new LinkedHashMap<>();
    private @Nullable Set<String> fields;
    private Condition filter = Condition.TRUE;

    private Selection(Source source) {
        this.source = source;
    }

    public static Selection of(Catalog catalog, Source source, Request request) {
        Selection root = new Selection(source);
        for (Expression selected : request.selected) {
            root.select(pathOf(selected));
        }
        for (Condition.Any wanted : request.related) {
            Expression.FieldPath path = wanted.path();
            Selection at = root;
            for (Member step : source.resolve(path)) {
                at = at.relate(step, path);
            }
            at.filter = Condition.join(true, at.filter, wanted.condition());
            // A fault shows now, and not only once there are rows to start from.
            new SelectSql(catalog, at.source, Request.ALL.where(wanted.condition())).count();
        }
        Limits.check(root.size(), Limits.KEYS, "relations to load", 0);
        return root;
    }

    static Expression.FieldPath pathOf(Expression expression) {
        if (expression instanceof Expression.FieldPath path) {
            return path;
        }
        throw new QueryException(expression + " is not a field", Arguments.position(expression));
    }

    private void select(Expression.FieldPath path) {
        if (path.text().equals(Source.STATEMENTS)) {
            keep(Source.STATEMENTS);
            return;
        }
        List<Member> steps = source.resolve(path);
        Selection at = this;
        for (int i = 0; i < steps.size(); i++) {
            Member step = steps.get(i);
            at.keep(step.name());
            if (step.isInverse() || (i < steps.size() - 1 && step.target() != null)) {
                at = at.relate(step, path);
            }
        }
    }

    private void keep(String field) {
        if (fields == null) {
            fields = new HashSet<>();
        }
        fields.add(field);
    }

    private Selection relate(Member member, Expression.FieldPath path) {
        Source target = member.target();
        if (target == null) {
            List<String> relations = source.members().stream()
                    .filter(other -> other.target() != null)
                    .map(Member::name)
                    .toList();
            throw new QueryException(
                    member.name() + " leads to no table, so there is nothing to load",
                    path.position(),
                    NearestNames.to(member.name(), relations, 3));
        }
        if (fields != null) {
            fields.add(member.name());
        }
        return related.computeIfAbsent(member, unused -> new Selection(target));
    }

    private int size() {
        int size = related.size();
        for (Selection next : related.values()) {
            size += next.size();
        }
        return size;
    }

    public Source source() {
        return source;
    }

    /** The names of the fields to read, or null for all. */
    public @Nullable Set<String> fields() {
        return fields;
    }

    public Map<Member, Selection> related() {
        return related;
    }

    /** What related rows must pass to be loaded. */
    public Condition filter() {
        return filter;
    }
}
