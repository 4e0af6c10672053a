package io.github.rdf2rdb.graph.internal.translate;

import java.util.List;
import java.util.stream.Collectors;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * The columns that names in an expression can stand for.
 *
 * @param visible what {@code *} gives and what a name without a table can mean
 * @param enclosing the scope of the query around a subquery
 */
record Scope(
        Vocabulary vocabulary,
        Variables variables,
        List<Source> sources,
        List<Source.Cell> visible,
        @Nullable Scope enclosing) {
    private static final String POSTGRESQL_FUNCTIONS =
            "(?i)((current|session|system)_)?user|current_(role|schema|catalog)|localtime(stamp)?";

    Source.Cell cell(Column column) {
        Source.Cell cell = find(column);
        if (cell == null) {
            String known = sources.stream()
                    .flatMap(source -> source.cells().stream().map(each -> source.alias() + "." + each.name()))
                    .limit(50)
                    .collect(Collectors.joining(", "));
            throw Refusal.because(column, "there is no such column here. There are " + known);
        }
        return cell;
    }

    Source.@Nullable Cell find(Column column) {
        Table table = column.getTable();
        boolean qualified = table != null && table.getName() != null;
        Refusal.unlessSame(column, (qualified ? table.getName() + "." : "") + column.getColumnName());
        if (!qualified && !vocabulary.isSqlite() && column.getColumnName().matches(POSTGRESQL_FUNCTIONS)) {
            throw Refusal.because(
                    column, "PostgreSQL takes this word for a function. Put a column's name in double quotes");
        }
        List<Source.Cell> candidates = qualified ? cellsOf(table) : visible;
        List<Source.Cell> found = SqlText.named(candidates, Source.Cell::name, column.getColumnName());
        if (found.size() > 1) {
            throw Refusal.because(column, "several tables have such a column. Put the table's name or alias before it");
        }
        if (found.isEmpty()) {
            return enclosing == null ? null : enclosing.find(column);
        }
        return found.get(0);
    }

    List<Source.Cell> cellsOf(Table table) {
        return SqlText.named(sources, Source::alias, table.getName()).stream()
                .flatMap(source -> source.cells().stream())
                .toList();
    }

    /** The column that the expression is, if it is nothing more. */
    Source.@Nullable Cell asCell(Expression sql) {
        return SqlText.withoutParentheses(sql) instanceof Column column ? cell(column) : null;
    }
}
