package io.github.rdf2rdb.runtime.internal.sql;

import io.github.rdf2rdb.runtime.Statement.Kind;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.Literal;
import io.github.rdf2rdb.runtime.internal.value.StorableText;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One row of {@code _statement}.
 *
 * @param subject an IRI or a blank node label, as in the {@code iri} column of an entity table
 * @param object the same for a resource; the text of a literal; or a triple term in N-Triples, {@code <<( s p o )>>},
 *     whose blank node labels are those of the database
 * @param datatype set for literals alone
 */
public record StatementRow(
        String subject,
        String property,
        Kind kind,
        String object,
        @Nullable String datatype,
        @Nullable String lang) {
    public static final List<String> COLUMNS = List.of("subject", "property", "kind", "object", "datatype", "lang");

    public static final String INSERT =
            "INSERT INTO _statement (subject, property, kind, object, datatype, lang) VALUES (?, ?, ?, ?, ?, ?)";

    public static StatementRow resource(String subject, String property, String iri) {
        return new StatementRow(subject, property, Kind.RESOURCE, iri, null, null);
    }

    public static StatementRow literal(String subject, String property, Literal literal) {
        return new StatementRow(subject, property, Kind.LITERAL, literal.lexical(), literal.datatype(), literal.lang());
    }

    public static StatementRow triple(String subject, String property, String tripleTerm) {
        return new StatementRow(subject, property, Kind.TRIPLE, tripleTerm, null, null);
    }

    /** Reads the {@link #COLUMNS} that start at {@code index}. */
    public static StatementRow read(ResultSet row, int index) throws SQLException {
        Kind kind = Kind.valueOf(row.getString(index + 2).toUpperCase(Locale.ROOT));
        String object = row.getString(index + 3);
        return new StatementRow(
                row.getString(index),
                row.getString(index + 1),
                kind,
                kind == Kind.LITERAL ? StorableText.unescape(object) : object,
                row.getString(index + 4),
                row.getString(index + 5));
    }

    /** The text to store in each of the {@link #COLUMNS}. */
    public List<@Nullable String> cells() {
        String stored = kind == Kind.LITERAL ? StorableText.escape(object) : object;
        return Arrays.asList(subject, property, kind.name().toLowerCase(Locale.ROOT), stored, datatype, lang);
    }

    /** Sets the parameters of {@link #INSERT}. */
    public void bind(PreparedStatement insert) throws SQLException {
        int index = 1;
        for (String cell : cells()) {
            insert.setString(index++, cell);
        }
    }

    /** The object of a row whose kind is {@link Kind#LITERAL}. */
    public Literal objectLiteral() {
        return lang != null
                ? Literal.tagged(object, lang)
                : Literal.typed(object, datatype == null ? Datatypes.STRING : datatype);
    }
}
