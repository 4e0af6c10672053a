package io.github.rdf2rdb.runtime.internal.query;

import io.github.rdf2rdb.runtime.QueryException;
import io.github.rdf2rdb.runtime.internal.NearestNames;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.schema.View;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table or a view, with everything that a query can name in it. */
public final class Source {
    /** The key column of a view over several tables that has the name of each row's table. */
    public static final String TABLE = "_table";

    /** The name by which a row's statements are selected, and their key in JSON. */
    public static final String STATEMENTS = "_statements";

    private final String name;
    private final boolean view;
    private final boolean spansTables;
    private final Table table;
    private final String from;
    private final Map<String, Member> members = new LinkedHashMap<>();

    Source(Table table) {
        this(table.name(), false, false, table, Sql.quote(table.sqlName()));
    }

    Source(View view, Table first, String from) {
        this(view.name(), true, view.tables().size() > 1, first, from);
    }

    private Source(String name, boolean view, boolean spansTables, Table table, String from) {
        this.name = name;
        this.view = view;
        this.spansTables = spansTables;
        this.table = table;
        this.from = from;
    }

    void add(Member member) {
        members.putIfAbsent(member.name(), member);
    }

    public String name() {
        return name;
    }

    public boolean isView() {
        return view;
    }

    /** Whether it is a view over several tables, whose ids overlap. */
    public boolean spansTables() {
        return spansTables;
    }

    /** The table that holds the rows. For a view over several, it is the first of them. */
    public Table table() {
        return table;
    }

    /** What to write after FROM. */
    public String from() {
        return from;
    }

    /** The key columns, then the fields, then the inverse relations. */
    public Collection<Member> members() {
        return Collections.unmodifiableCollection(members.values());
    }

    public @Nullable Member find(String member) {
        return members.get(member);
    }

    /** The member of that name, or else a failure that suggests others. */
    public Member member(String member, int position) {
        Member found = members.get(member);
        if (found == null) {
            throw new QueryException(
                    name + " has no field " + ValueText.quote(member),
                    position,
                    NearestNames.to(member, members.keySet(), 3));
        }
        return found;
    }

    /**
     * The members along a path. When it ends in the {@code iri} of a reference, the last one is that of this source:
     * the reference knows its IRI even if no table has the resource.
     */
    List<Member> resolve(Expression.FieldPath path) {
        String[] names = path.text().split("\\.", -1);
        Limits.check(names.length, Limits.PATH_STEPS, "steps in a path", path.position());
        List<Member> steps = new ArrayList<>(names.length);
        int position = path.position();
        for (String step : names) {
            Source at = this;
            if (!steps.isEmpty()) {
                Member last = steps.get(steps.size() - 1);
                if (last.target() != null) {
                    at = last.target();
                } else if (!last.isReference() || !step.equals(Table.IRI)) {
                    throw new QueryException(
                            last.name() + (last.isReference() ? " refers to no table" : " is not a reference")
                                    + ", so a path cannot go on to " + ValueText.quote(step),
                            position);
                }
            }
            steps.add(at.member(step, position));
            position += position > 0 ? step.length() + 1 : 0;
        }
        return steps;
    }
}
