package io.github.rdf2rdb.runtime.internal.query;

import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.Locale;

/** Something that has values for a row. Its text form is its name in results. */
public sealed interface Expression {
    /** The same expression, asked of the rows that a path leads to. */
    Expression behind(FieldPath relation);

    /** What an aggregate makes of its values. */
    enum Fold {
        COUNT,
        SUM,
        MIN,
        MAX,
        AVG
    }

    /**
     * Names joined by points.
     *
     * @param position where it starts in the user's text, from 1; or 0
     */
    record FieldPath(String text, int position) implements Expression {
        @Override
        public Expression behind(FieldPath relation) {
            return new FieldPath(relation.text + "." + text, 0);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    record Constant(Number number) implements Expression {
        @Override
        public Expression behind(FieldPath relation) {
            return this;
        }

        @Override
        public String toString() {
            return number.toString();
        }
    }

    record Arithmetic(char operator, Expression left, Expression right) implements Expression {
        @Override
        public Expression behind(FieldPath relation) {
            return new Arithmetic(operator, left.behind(relation), right.behind(relation));
        }

        @Override
        public String toString() {
            return "(" + left + operator + right + ")";
        }
    }

    record Aggregate(Fold fold, Expression operand) implements Expression {
        @Override
        public Expression behind(FieldPath relation) {
            return new Aggregate(fold, operand.behind(relation));
        }

        @Override
        public String toString() {
            String values = operand.toString();
            boolean ofRows = fold == Fold.COUNT && values.equals(Table.ID);
            return fold.name().toLowerCase(Locale.ROOT) + "(" + (ofRows ? "" : values) + ")";
        }
    }
}
