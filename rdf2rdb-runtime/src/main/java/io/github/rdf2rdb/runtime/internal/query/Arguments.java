package io.github.rdf2rdb.runtime.internal.query;

import io.github.rdf2rdb.runtime.QueryException;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import io.github.rdf2rdb.runtime.internal.value.ValueType;

/** Gives the arguments of a comparison the type of what they are compared with. */
final class Arguments {
    private Arguments() {}

    /** The argument as a value of the type. A number may come back as another kind of number. */
    static Object value(ValueType type, Object argument, Object subject) {
        Object value = argument;
        if (argument instanceof Condition.Text text) {
            value = ValueText.parse(type, text.text());
            if (value == null && type == ValueType.LONG) {
                value = ValueText.parse(ValueType.DECIMAL, text.text());
            }
        }
        if (value == null
                || !(type.isNumber() ? value instanceof Number : type.javaType().isInstance(value))) {
            String expected = type.isNumber() ? "a number" : ValueText.expected(type);
            throw new QueryException(
                    subject + " takes " + expected + ", not " + ValueText.quote(text(argument)), position(argument));
        }
        String fault = ValueText.fault(value);
        if (fault != null) {
            throw new QueryException(subject + ": " + fault, position(argument));
        }
        return value;
    }

    static String text(Object argument) {
        return argument instanceof Condition.Text text ? text.text() : argument.toString();
    }

    static int position(Object argument) {
        if (argument instanceof Expression.Aggregate aggregate) {
            return position(aggregate.operand());
        }
        if (argument instanceof Expression.FieldPath path) {
            return path.position();
        }
        return argument instanceof Condition.Text text ? text.position() : 0;
    }
}
