package io.github.rdf2rdb.graph.internal.translate;

import io.github.rdf2rdb.graph.internal.translate.Source.Cell;
import io.github.rdf2rdb.graph.internal.translate.Type.Kind;
import java.util.ArrayList;
import java.util.List;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.schema.Table;
import net.sf.jsqlparser.statement.select.AllColumns;
import net.sf.jsqlparser.statement.select.AllTableColumns;
import net.sf.jsqlparser.statement.select.GroupByElement;
import net.sf.jsqlparser.statement.select.PlainSelect;
import net.sf.jsqlparser.statement.select.SelectItem;
import org.jspecify.annotations.Nullable;

/** Translates one SELECT that has no set operation. */
final class Block {
    private record Item(
            String label, Expression sql, @Nullable Cell cell) {}

    private final Vocabulary vocabulary;
    private final PlainSelect select;
    private final Variables variables;
    private final From from;
    private final List<Item> items = new ArrayList<>();

    private Block(Vocabulary vocabulary, PlainSelect select, List<String> names) {
        this.vocabulary = vocabulary;
        this.select = select;
        this.variables = new Variables(names);
        this.from = new From(vocabulary, variables, select, null);
        select.getSelectItems().forEach(this::addItems);
    }

    /** Translates the SELECT with these result variables, or if there are none with those of its own labels. */
    static Result translate(Vocabulary vocabulary, PlainSelect select, List<String> names) {
        PlainSelect understood = rowClausesOf(select);
        understood.setGroupByElement(select.getGroupBy());
        understood.setHaving(select.getHaving());
        Refusal.unlessSame(select, understood + Modifiers.sqlOf(select));
        return new Block(vocabulary, select, names).translate(names);
    }

    /** A copy with the clauses that choose rows and columns, and no others. */
    static PlainSelect rowClausesOf(PlainSelect select) {
        if (select.getDistinct() != null && !select.getDistinct().toString().equals("DISTINCT")) {
            throw Refusal.of(select, select.getDistinct().toString());
        }
        PlainSelect copy = new PlainSelect();
        copy.setDistinct(select.getDistinct());
        copy.setSelectItems(select.getSelectItems());
        copy.setFromItem(select.getFromItem());
        copy.setJoins(select.getJoins());
        copy.setWhere(select.getWhere());
        return copy;
    }

    private void addItems(SelectItem<?> item) {
        Expression sql = item.getExpression();
        if (sql instanceof AllColumns) {
            Table table = sql instanceof AllTableColumns some ? some.getTable() : null;
            Refusal.unlessSame(item, table == null ? "*" : table.getName() + ".*");
            List<Cell> cells =
                    table == null ? from.scope().visible() : from.scope().cellsOf(table);
            if (cells.isEmpty()) {
                throw Refusal.because(item, "FROM has no such table");
            }
            cells.forEach(cell -> items.add(new Item(cell.name(), sql, cell)));
            return;
        }
        Cell cell = from.scope().asCell(sql);
        String label = cell == null ? sql.toString() : cell.name();
        items.add(new Item(
                item.getAlias() == null
                        ? label
                        : SqlText.unquote(item.getAlias().getName()),
                sql,
                cell));
    }

    private Result translate(List<String> given) {
        List<String> labels = items.stream().map(Item::label).toList();
        List<String> names =
                given.isEmpty() ? labels.stream().map(variables::fresh).toList() : given;
        if (names.size() != items.size()) {
            throw Refusal.because(
                    select, "it has " + items.size() + " columns, but the first SELECT has " + names.size());
        }
        Grouping grouping = grouping();
        Operands operands = new Operands(from.scope(), grouping);
        List<Value> values = new ArrayList<>();
        List<Value> columns = new ArrayList<>();
        StringBuilder sparql = new StringBuilder(select.getDistinct() == null ? "SELECT" : "SELECT DISTINCT");
        for (int i = 0; i < items.size(); i++) {
            Value value = selected(items.get(i), names.get(i), operands);
            String name = names.get(i);
            sparql.append(value.sparql().equals(name) ? " " + name : " (" + value.sparql() + " AS " + name + ")");
            values.add(value);
            columns.add(new Value(name, value.type(), value.nullable()));
        }
        from.restrict();
        String having = select.getHaving() == null
                ? ""
                : " HAVING (" + new Conditions(operands).when(select.getHaving(), true) + ")";
        Result result = new Result("", labels, columns);
        String modifiers =
                Modifiers.of(select, result, vocabulary.isSqlite(), key -> sortKey(key, operands, values, columns));
        String groupBy = grouping == null ? "" : grouping.clause();
        return new Result(sparql + " WHERE " + from.group() + groupBy + having + modifiers, labels, columns);
    }

    private Value selected(Item item, String name, Operands operands) {
        Value value = item.cell() == null ? operands.of(item.sql()) : operands.of(item.cell(), name);
        if (value.type().kind() == Kind.KEY) {
            throw Refusal.because(item.label(), value.type().unordered() + ". Select other columns, such as iri");
        }
        if (select.getDistinct() != null) {
            value.type().requireOneTermPerValue("DISTINCT " + item.label());
        }
        return value;
    }

    private Value sortKey(Expression key, Operands operands, List<Value> values, List<Value> columns) {
        Value value = operands.of(key);
        int place = values.stream().map(Value::sparql).toList().indexOf(value.sparql());
        if (place >= 0) {
            return new Value(columns.get(place).sparql(), value.type(), value.nullable());
        }
        if (select.getDistinct() != null) {
            throw Refusal.because(
                    "ORDER BY " + key, "DISTINCT leaves it open which of its values counts. Select it too");
        }
        return value;
    }

    private @Nullable Grouping grouping() {
        GroupByElement groupBy = select.getGroupBy();
        Grouping grouping = new Grouping();
        if (groupBy == null) {
            return items.stream().anyMatch(item -> Operands.isAggregate(item.sql())) ? grouping : withoutHaving();
        }
        Refusal.unlessSame(groupBy, "GROUP BY " + groupBy.getGroupByExpressionList());
        for (Expression key : groupBy.getGroupByExpressionList()) {
            Cell cell = groupKey(SqlText.withoutParentheses(key));
            if (cell == null) {
                throw Refusal.of(groupBy, "grouping by other than a column, as by " + key + ",");
            }
            grouping.add(cell, "GROUP BY " + key);
        }
        if (grouping.mayBeEmpty()) {
            throw Refusal.of(groupBy, "an empty GROUP BY");
        }
        return grouping;
    }

    private @Nullable Grouping withoutHaving() {
        if (select.getHaving() != null) {
            throw Refusal.of(select.getHaving(), "HAVING with neither GROUP BY nor a selected aggregate");
        }
        return null;
    }

    /** In GROUP BY, the name of a table's column comes before a label. */
    private @Nullable Cell groupKey(Expression key) {
        if (key instanceof Column column && from.scope().find(column) != null) {
            return from.scope().cell(column);
        }
        int place = Modifiers.placeOf(key, items.stream().map(Item::label).toList());
        return place < 0 ? from.scope().asCell(key) : items.get(place).cell();
    }
}
