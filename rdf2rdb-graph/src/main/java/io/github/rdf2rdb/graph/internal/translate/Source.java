package io.github.rdf2rdb.graph.internal.translate;

import io.github.rdf2rdb.graph.internal.catalog.SqlColumn;
import io.github.rdf2rdb.graph.internal.mapping.Rule;
import io.github.rdf2rdb.graph.internal.translate.Vocabulary.Route;
import io.github.rdf2rdb.graph.internal.translate.Vocabulary.Rows;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.jspecify.annotations.Nullable;

/** One table in a FROM clause. It has patterns only for the columns that the query uses. */
final class Source {
    /** A column of this source. */
    final class Cell {
        private final SqlColumn column;
        private @Nullable String variable;
        private boolean required;
        private boolean matched;

        private Cell(SqlColumn column) {
            this.column = column;
        }

        String name() {
            return column.name();
        }

        Source source() {
            return Source.this;
        }

        Type type() {
            return route().type();
        }

        private Route route() {
            return vocabulary.route(rows, column);
        }

        private String start() {
            return route().fromObject() ? object : subject;
        }

        /** Whether a pattern of its own leads to the value as it is. */
        boolean isMatchable() {
            return !route().properties().isEmpty() && route().conversion() == null;
        }

        Value value() {
            return value(null);
        }

        /** The value, in the wished variable if it has none yet. */
        Value value(@Nullable String wish) {
            if (variable == null && route().properties().isEmpty() && route().conversion() == null) {
                variable = start();
                matched = true;
            } else if (variable == null) {
                variable = wish != null ? wish : variables.fresh(alias + "_" + name());
            }
            return new Value(variable, type(), outer || (route().nullable() && !required));
        }

        /** Leaves out the rows where it is NULL. */
        void require() {
            required = true;
        }

        /** The triple patterns that hold if the value is the term. */
        String patternFor(String term) {
            StringBuilder pattern = new StringBuilder(start());
            List<Node> steps = route().properties();
            for (Node step : steps.subList(0, steps.size() - 1)) {
                String next = variables.fresh(alias + "_" + name() + "_row");
                pattern.append(' ')
                        .append(NodeFmtLib.strNT(step))
                        .append(' ')
                        .append(next)
                        .append(" . ")
                        .append(next);
            }
            return pattern + " " + NodeFmtLib.strNT(steps.get(steps.size() - 1)) + " " + term + " . ";
        }

        /** Keeps the rows where the value is that of a variable which is bound before this source. */
        void match(String key) {
            joins.append(patternFor(key));
            if (variable == null && !outer) {
                variable = key;
                matched = true;
            }
            require();
        }

        private boolean isRequired() {
            return required || !route().nullable();
        }

        private String patterns(String result) {
            String conversion = route().conversion();
            if (conversion == null) {
                return patternFor(result);
            }
            String term = route().properties().isEmpty() ? start() : variables.fresh(alias + "_" + name() + "_term");
            String way = route().properties().isEmpty() ? "" : patternFor(term);
            return way + "BIND(" + conversion.replace("%s", term) + " AS " + result + ") ";
        }
    }

    private final Vocabulary vocabulary;
    private final Variables variables;
    private final Rows rows;
    private final String alias;
    private final boolean outer;
    private final String subject;
    private final String object;
    private final List<Cell> cells;
    private final StringBuilder joins = new StringBuilder();

    /** Makes a source, which is outer if it is the right side of a LEFT JOIN. */
    Source(Vocabulary vocabulary, Variables variables, Rows rows, String alias, boolean outer) {
        this.vocabulary = vocabulary;
        this.variables = variables;
        this.rows = rows;
        this.alias = alias;
        this.outer = outer;
        this.subject = variables.fresh(alias + (rows.link() == null ? "_row" : "_from"));
        this.object = variables.fresh(alias + "_to");
        this.cells = rows.table().columns().stream().map(Cell::new).toList();
    }

    String alias() {
        return alias;
    }

    boolean isOuter() {
        return outer;
    }

    List<Cell> cells() {
        return cells;
    }

    List<Cell> primaryKey() {
        return cells.stream()
                .filter(cell -> rows.table().primaryKey().contains(cell.name()))
                .toList();
    }

    void addJoin(String patterns) {
        joins.append(patterns);
    }

    String requiredPatterns() {
        Rule link = rows.link();
        String linked = link == null ? "" : subject + " " + NodeFmtLib.strNT(link.property()) + " " + object + " . ";
        return joins + linked + subject + " a " + NodeFmtLib.strNT(rows.type()) + " . " + patterns(true);
    }

    String optionalPatterns() {
        return patterns(false);
    }

    private String patterns(boolean required) {
        StringBuilder text = new StringBuilder();
        for (Cell cell : cells) {
            if (cell.variable != null && !cell.matched && cell.isRequired() == required) {
                String patterns = cell.patterns(cell.variable);
                text.append(required ? patterns : "OPTIONAL { " + patterns + "} ");
            }
        }
        return text.toString();
    }
}
