package io.github.rdf2rdb.graph.internal.translate;

import io.github.rdf2rdb.graph.internal.translate.Type.Kind;
import java.util.Locale;
import net.sf.jsqlparser.expression.operators.relational.LikeExpression;

/** Translates LIKE into a regular expression. */
final class Like {
    /** Ends both text and pattern, because {@code $} also matches before a last line break. */
    private static final String END = "#";

    private Like() {}

    static String of(LikeExpression sql, Operands operands) {
        if (sql.getLikeKeyWord() != LikeExpression.KeyWord.LIKE || sql.isUseBinary()) {
            throw Refusal.of(
                    sql,
                    sql.isUseBinary() ? "LIKE BINARY" : sql.getLikeKeyWord().toString());
        }
        boolean sqlite = operands.scope().vocabulary().isSqlite();
        String pattern = Operands.text(sql.getRightExpression());
        String escape = sqlite ? "" : "\\";
        if (sql.getEscape() != null) {
            escape = Operands.text(sql.getEscape());
        }
        if (pattern == null || escape == null || escape.length() > 1) {
            throw Refusal.of(sql, "LIKE with other than a constant pattern and one escape character");
        }
        Value text = Comparisons.asText(operands.of(sql.getLeftExpression()));
        if (text.type().kind() != Kind.TEXT && text.type().kind() != Kind.CHAR) {
            text.type().requireEquality(sql);
            throw Refusal.of(sql, "LIKE on " + text.type());
        }
        if (!sqlite) {
            text.type().requireEquality(sql);
        }
        String regex = regex(sql, pattern, escape, sqlite);
        boolean open = regex.endsWith(".*") && !regex.endsWith("\\.*");
        String subject = open ? text.sparql() : "CONCAT(" + text.sparql() + ", '" + END + "')";
        return "REGEX(" + subject + ", " + Operands.quote("^" + regex + (open ? "" : END + "$")) + ", 's')";
    }

    private static String regex(LikeExpression sql, String pattern, String escape, boolean ignoreAsciiCase) {
        StringBuilder regex = new StringBuilder();
        boolean escaped = false;
        for (int c : pattern.codePoints().toArray()) {
            String character = Character.toString(c);
            if (!escaped && character.equals(escape)) {
                escaped = true;
                continue;
            }
            if (!escaped && (c == '%' || c == '_')) {
                regex.append(c == '%' ? ".*" : ".");
            } else if (ignoreAsciiCase && character.matches("[a-zA-Z]")) {
                // The flag i would fold other letters too.
                regex.append("[" + character.toLowerCase(Locale.ROOT) + character.toUpperCase(Locale.ROOT) + "]");
            } else {
                regex.append("\\.?*+{}()[]^$|".contains(character) ? "\\" : "").append(character);
            }
            escaped = false;
        }
        if (escaped) {
            throw Refusal.because(sql, "the pattern ends in its escape character. Double it");
        }
        return regex.toString();
    }
}
