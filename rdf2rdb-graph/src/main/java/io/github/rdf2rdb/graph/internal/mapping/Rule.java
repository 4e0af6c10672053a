package io.github.rdf2rdb.graph.internal.mapping;

import io.github.rdf2rdb.runtime.internal.schema.Field;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * The triples that one property gives the subjects of a triples map.
 *
 * @param object is read from the linked rows if there is a link, and otherwise from the subject's row
 * @param condition SQL that the object's row must satisfy, with {@value #ROW} for its alias
 * @param except objects that this rule never gives, because another rule does
 * @param field the field of the stored schema that the rule comes from
 */
public record Rule(
        Node property,
        TermMap object,
        @Nullable Link link,
        @Nullable String condition,
        Set<Node> except,
        @Nullable Field field) {
    public static final String ROW = "{row}";

    /**
     * A join from the subject's row to any number of rows of another table.
     *
     * @param columns of that table, each equal to the one of the {@code ownerColumns} in the same place
     * @param distinct whether the rows of one subject are sure to give different objects
     */
    public record Link(LogicalTable table, List<Column> columns, List<Column> ownerColumns, boolean distinct) {}

    public static Rule of(Node property, TermMap object) {
        return new Rule(property, object, null, null, Set.of(), null);
    }

    public static Rule linked(Node property, Link link, TermMap object) {
        return new Rule(property, object, link, null, Set.of(), null);
    }

    public Rule where(String sql) {
        return new Rule(property, object, link, sql, except, field);
    }

    public @Nullable String conditionOn(String alias) {
        return condition == null ? null : "(" + condition.replace(ROW + ".", alias + ".") + ")";
    }
}
