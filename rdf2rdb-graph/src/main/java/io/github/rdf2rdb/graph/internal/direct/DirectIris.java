package io.github.rdf2rdb.graph.internal.direct;

import io.github.rdf2rdb.graph.internal.catalog.SqlForeignKey;
import io.github.rdf2rdb.graph.internal.catalog.SqlTable;
import io.github.rdf2rdb.graph.internal.mapping.Templates;
import io.github.rdf2rdb.graph.internal.mapping.TermMap;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The IRIs that the Direct Mapping gives to tables, columns, foreign keys and rows.
 *
 * @param base an absolute IRI without a fragment, which gets a closing slash if it needs one
 */
public record DirectIris(String base) {
    public static final String DEFAULT_BASE = "http://localhost/";

    private static final Pattern BASE = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:[^\\x00-\\x20<>\"{}|^`\\\\#?]*");

    public DirectIris {
        if (!BASE.matcher(base).matches()) {
            throw new Rdf2RdbException("baseIri: " + ValueText.quote(base)
                    + " is not an absolute IRI without spaces, # and ?; use one such as https://example.org/shop/");
        }
        base = base.endsWith("/") || base.endsWith(":") ? base : base + "/";
    }

    /** The class of a table, or the property that a link table is folded into. */
    public String table(String table) {
        return base + Templates.encode(table);
    }

    public String column(String table, String column) {
        return table(table) + "#" + Templates.encode(column);
    }

    public String reference(String table, SqlForeignKey key) {
        return table(table) + "#ref-"
                + key.columns().stream().map(Templates::encode).collect(Collectors.joining(";"));
    }

    /** The rows of a table that has a primary key. */
    public TermMap.Template row(SqlTable table) {
        List<String> texts = new ArrayList<>();
        for (String column : table.primaryKey()) {
            texts.add((texts.isEmpty() ? table(table.name()) + "/" : ";") + Templates.encode(column) + "=");
        }
        texts.add("");
        return TermMap.Template.iri(texts, table.values(table.primaryKey()));
    }
}
