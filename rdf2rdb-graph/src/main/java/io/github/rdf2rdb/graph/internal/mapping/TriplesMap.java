package io.github.rdf2rdb.graph.internal.mapping;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The triples that the rows of one logical table stand for. A class is a rule with a constant object.
 *
 * @param name unique in its mapping
 * @param key columns without NULLs that identify a row. Empty if there are none, or if two rows can have one subject.
 * @param exclusive whether its subjects are sure to differ from those of every other exclusive triples map
 * @param readOnly why it must not be written through, where the rest does not show that
 */
public record TriplesMap(
        String name,
        LogicalTable table,
        List<Column> key,
        TermMap subject,
        boolean exclusive,
        List<Rule> rules,
        @Nullable String readOnly) {

    public TriplesMap(
            String name, LogicalTable table, List<Column> key, TermMap subject, boolean exclusive, List<Rule> rules) {
        this(name, table, key, subject, exclusive, rules, null);
    }

    /** The table that has the columns of the rule's object. */
    public LogicalTable holder(Rule rule) {
        return rule.link() == null ? table : rule.link().table();
    }
}
