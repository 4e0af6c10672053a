package io.github.rdf2rdb.graph.internal.translate;

import io.github.rdf2rdb.graph.internal.catalog.Catalog;
import io.github.rdf2rdb.graph.internal.catalog.SqlTable;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.jsqlparser.parser.CCJSqlParserUtil;
import net.sf.jsqlparser.parser.ParseException;
import net.sf.jsqlparser.parser.TokenMgrException;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.PlainSelect;

/** The parser knows the keywords of many dialects. Here, words such as {@code year} and {@code sample} are names. */
final class KeywordNames {
    /** Quoted text, a comment, or a word that starts neither a call nor a typed constant. */
    private static final Pattern TOKEN = Pattern.compile(
            "'[^']*'|\"[^\"]*\"|`[^`]*`|\\[[^]]*]|--[^\\n]*|(?s:/\\*.*?\\*/)"
                    + "|(?<alias>\\bAS\\s+)?(?<word>(?U:\\w)++)(?!\\s*[('])",
            Pattern.CASE_INSENSITIVE);

    /** What SQLite or PostgreSQL reads as syntax in a SELECT, even if a column has that name. */
    private static final Set<String> SYNTAX = Set.of("""
            all and any as asc between by case collate cross current_date current_time current_timestamp desc distinct
            else end escape except exists false fetch first for from full glob group having ilike in inner intersect is
            isnull join last lateral left like limit match natural next not notnull null nulls offset on only or order
            outer regexp right row rows select similar then to true union using values when where window with
            """.strip().split("\\s+"));

    private KeywordNames() {}

    /** Quotes each table, column and alias that the parser would not take for a name. */
    static String quoted(String sql, Catalog catalog) {
        Set<String> names = new HashSet<>();
        for (SqlTable table : catalog.tables()) {
            names.add(lowerCase(table.name()));
            table.columnNames().forEach(column -> names.add(lowerCase(column)));
        }
        for (Matcher token = TOKEN.matcher(sql); token.find(); ) {
            if (token.group("alias") != null) {
                names.add(lowerCase(token.group("word")));
            }
        }
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (Matcher token = TOKEN.matcher(sql); token.find(); ) {
            String word = token.group("word") == null ? "" : lowerCase(token.group("word"));
            if (names.contains(word) && word.matches("[a-z_]+") && !SYNTAX.contains(word) && !parsesAsName(word)) {
                text.append(sql, done, token.start("word"))
                        .append('"')
                        .append(word)
                        .append('"');
                done = token.end();
            }
        }
        return text.append(sql, done, sql.length()).toString();
    }

    private static boolean parsesAsName(String word) {
        String probe = "SELECT @, @.@ AS @ FROM @ WHERE @ GROUP BY @ ORDER BY @".replace("@", word);
        try {
            return CCJSqlParserUtil.newParser(probe).Statement() instanceof PlainSelect select
                    && select.getWhere() instanceof Column
                    && select.getSelectItem(0).getExpression() instanceof Column;
        } catch (ParseException | TokenMgrException e) {
            return false;
        }
    }

    private static String lowerCase(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
