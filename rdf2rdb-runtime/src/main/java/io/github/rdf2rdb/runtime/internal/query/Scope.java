package io.github.rdf2rdb.runtime.internal.query;

import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One FROM clause. It grows a left join for each reference that is followed, which the planner may reorder. */
final class Scope {
    /** A row of a source under its alias. */
    record Place(Source source, String alias) {}

    /** A value of a member in the row that holds it. */
    record Cell(Member member, String alias) {
        String column(int index) {
            return alias + "." + member.columns().get(index);
        }
    }

    final SqlDraft draft;
    final String alias;
    private final StringBuilder from;
    private final Map<String, String> joined = new HashMap<>();

    Scope(SqlDraft draft, String table) {
        this.draft = draft;
        alias = draft.newAlias();
        from = new StringBuilder(table).append(' ').append(alias);
    }

    /** Ask for it last, when every join has been made. */
    String from() {
        return from.toString();
    }

    /** The row that a reference leads to. */
    Place target(Cell cell) {
        Source target = Objects.requireNonNull(cell.member().target());
        return new Place(
                target, cell.member().isHeldByTarget() ? cell.alias() : join(target.from(), Table.ID, cell.column(0)));
    }

    /** The cell at the end of a path. A step with several values multiplies the rows. */
    Cell follow(String start, List<Member> path) {
        Cell cell = null;
        for (Member member : path) {
            String owner = cell == null ? start : target(cell).alias();
            cell = new Cell(
                    member, member.isMany() ? join(member.pairsSql(), member.ownerColumn(), owner + ".id") : owner);
        }
        return Objects.requireNonNull(cell);
    }

    /** The cell at the end of a path, given the cell of its first step. */
    Cell followFrom(Cell first, List<Member> rest) {
        return rest.isEmpty() ? first : follow(target(first).alias(), rest);
    }

    /** The alias of the row that a path of single references leads to. */
    String rowAt(String start, List<Member> references) {
        return references.isEmpty() ? start : target(follow(start, references)).alias();
    }

    private String join(String table, String column, String equalTo) {
        return joined.computeIfAbsent(table + column + equalTo, unused -> {
            Limits.check(joined.size() + 1, Limits.JOINS, "different references to follow", 0);
            String added = draft.newAlias();
            from.append(" LEFT JOIN " + table + " " + added + " ON " + added + "." + column + " = " + equalTo);
            return added;
        });
    }

    /** The index of the first step that has several values, or -1. */
    static int firstMany(List<Member> path) {
        for (int i = 0; i < path.size(); i++) {
            if (path.get(i).isMany()) {
                return i;
            }
        }
        return -1;
    }
}
