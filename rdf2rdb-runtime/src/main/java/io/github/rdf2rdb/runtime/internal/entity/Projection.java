package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.SelectSql;
import io.github.rdf2rdb.runtime.internal.query.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Some or all fields of a source, tied to the class that holds them, with their SQL worked out once. */
final class Projection<E extends Entity> {
    /** A field on both sides. */
    record Slot(Member member, Property property) {}

    private static final String ROW = SelectSql.ROW;
    private static final int MAX_REMEMBERED = 200;

    final Source source;
    final EntityType<E> type;
    final @Nullable Set<String> selected;
    final List<Slot> inRow = new ArrayList<>();
    final List<Slot> lists = new ArrayList<>();
    final boolean withStatements;

    /** The id, the IRI, the fields in the row, and whether the resource has statements. */
    final String columns;

    final int width;
    final String selectById;
    final String selectByIri;
    private final Map<Set<String>, Projection<E>> narrower = new ConcurrentHashMap<>();

    Projection(Source source, EntityType<E> type, @Nullable Set<String> selected) {
        this.source = source;
        this.type = type;
        this.selected = selected;
        StringJoiner sql = new StringJoiner(", ").add(ROW + ".id").add(ROW + ".iri");
        int count = 2;
        for (Property field : type.fields()) {
            Member member = source.member(field.name(), 0);
            if (selected == null || selected.contains(field.name()) || member.isKey()) {
                (member.isMany() ? lists : inRow).add(new Slot(member, field));
                if (!member.isMany()) {
                    sql.add(member.selectSql(ROW));
                    count += member.width();
                }
            }
        }
        withStatements = selected == null || selected.contains(Source.STATEMENTS);
        if (withStatements) {
            sql.add("(SELECT 1 FROM _statement s WHERE s.subject = " + ROW + ".iri LIMIT 1)");
        }
        columns = sql.toString();
        width = withStatements ? count + 1 : count;
        String select = "SELECT " + columns + " FROM " + source.from() + " " + ROW + " WHERE " + ROW;
        selectById = select + ".id = ?";
        selectByIri = select + ".iri = ?";
    }

    /** The projection of only these fields, or this one for null. */
    Projection<E> only(@Nullable Set<String> fields) {
        if (fields == null) {
            return this;
        }
        if (narrower.size() > MAX_REMEMBERED) {
            narrower.clear();
        }
        return narrower.computeIfAbsent(fields, names -> new Projection<>(source, type, names));
    }

    List<Slot> slots() {
        List<Slot> slots = new ArrayList<>(inRow);
        slots.addAll(lists);
        return slots;
    }
}
