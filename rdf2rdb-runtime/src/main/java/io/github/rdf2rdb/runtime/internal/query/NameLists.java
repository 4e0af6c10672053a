package io.github.rdf2rdb.runtime.internal.query;

import io.github.rdf2rdb.runtime.QueryException;
import io.github.rdf2rdb.runtime.internal.NearestNames;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the comma-separated lists of sort keys, fields, relations and aggregates. */
public final class NameLists {
    private NameLists() {}

    public static List<Expression> expressions(String list) {
        return parse(list, false).stream().map(Sort::key).toList();
    }

    public static List<Sort> sorts(String list) {
        return parse(list, true);
    }

    private static List<Sort> parse(String list, boolean signed) {
        Limits.check(list.length(), Limits.LENGTH, "characters", Limits.LENGTH + 1);
        List<Sort> items = new ArrayList<>();
        int position = 1;
        for (String item : list.isBlank() ? new String[0] : list.split(",", -1)) {
            String name = item.strip();
            int sign = signed && (name.startsWith("-") || name.startsWith("+")) ? 1 : 0;
            int start = position + item.indexOf(name) + sign;
            items.add(new Sort(expression(name.substring(sign), start), sign == 1 && name.startsWith("-")));
            position += item.length() + 1;
        }
        return items;
    }

    private static Expression expression(String text, int position) {
        int open = text.indexOf('(');
        if (open < 0 || !text.endsWith(")")) {
            return new Expression.FieldPath(text, position);
        }
        String function = text.substring(0, open);
        String operand = text.substring(open + 1, text.length() - 1).strip();
        List<String> functions = List.of("count", "sum", "min", "max", "avg");
        if (!functions.contains(function)) {
            throw new QueryException(
                    "There is no aggregate '" + function + "'", position, NearestNames.to(function, functions, 1));
        }
        boolean ofRows = function.equals("count") && (operand.isEmpty() || operand.equals("*"));
        return new Expression.Aggregate(
                Expression.Fold.valueOf(function.toUpperCase(Locale.ROOT)),
                new Expression.FieldPath(ofRows ? Table.ID : operand, position + open + 1));
    }
}
