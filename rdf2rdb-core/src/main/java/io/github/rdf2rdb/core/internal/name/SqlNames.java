package io.github.rdf2rdb.core.internal.name;

import io.github.rdf2rdb.runtime.internal.sql.Sql;
import java.util.Set;
import java.util.regex.Pattern;

/** Repairs names so that plain SQL needs no quotes for them, on either database. */
public final class SqlNames {
    /** Words that SQLite or PostgreSQL reserves, and PostgreSQL's system columns. */
    private static final Set<String> RESERVED = JavaNames.setOf("add all alter analyse analyze and any array as asc"
            + " asymmetric authorization autoincrement between binary both case cast check collate collation column"
            + " commit concurrently constraint create cross current_catalog current_date current_role current_schema"
            + " current_time current_timestamp current_user default deferrable delete desc distinct do drop else end"
            + " escape except exists false fetch for foreign freeze from full grant group having ilike in index"
            + " initially inner insert intersect into is isnull join lateral leading left like limit localtime"
            + " localtimestamp natural not nothing notnull null offset on only or order outer overlaps placing primary"
            + " raise references returning right select session_user set similar some symmetric system_user table"
            + " tablesample then to trailing transaction true union unique update user using values variadic verbose"
            + " when where window with"
            + " cmax cmin ctid oid rowid tableoid xmax xmin");

    /** What the databases keep for their own tables, and what PostgreSQL calls a table's indexes and sequence. */
    private static final Pattern SYSTEM_PREFIX = Pattern.compile("(sqlite|pg|pragma)_.*");

    private static final Pattern SYSTEM_SUFFIX = Pattern.compile(".*_(pkey|id_seq|iri_key)");

    private SqlNames() {}

    public static String table(Words name) {
        String snake = name.snake();
        if (SYSTEM_PREFIX.matcher(snake + "_").matches()) {
            return repair("t_" + snake);
        }
        return repair(SYSTEM_SUFFIX.matcher(snake).matches() ? snake + "_" : snake);
    }

    public static String column(Words name) {
        return repair(name.snake());
    }

    /** No other name has two underscores in a row. */
    public static String linkTable(String ownerSqlName, Words field) {
        return Sql.shorten(ownerSqlName.replaceFirst("_$", "") + "__" + field.snake(), Sql.MAX_NAME_BYTES);
    }

    private static String repair(String snake) {
        if (RESERVED.contains(snake)) {
            return snake + "_";
        }
        return Sql.shorten(Character.isDigit(snake.codePointAt(0)) ? "n" + snake : snake, Sql.MAX_NAME_BYTES);
    }
}
