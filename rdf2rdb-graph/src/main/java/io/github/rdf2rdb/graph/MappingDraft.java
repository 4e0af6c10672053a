package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.graph.internal.catalog.Catalog;
import io.github.rdf2rdb.graph.internal.draft.Draft;
import io.github.rdf2rdb.graph.internal.language.Language;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import java.nio.file.Path;
import java.util.List;

/**
 * The Direct Mapping of a database as a file to edit. Unedited and without ontologies, it gives the same triples.
 *
 * @param turtle the text of the file
 * @param suggestions how many of its terms come from the ontologies; each is marked by a comment
 */
public record MappingDraft(String turtle, int suggestions) {
    /** The languages in which a draft can be written. */
    public enum Format {
        R2RML,
        R3M
    }

    /**
     * Drafts a mapping, and changes nothing in the database.
     *
     * @param database a JDBC URL, or the path of a SQLite file
     * @param options give the base IRI, and say whether link tables are folded
     * @param ontologies files of Turtle or RDF/XML, whose classes and properties are suggested where their names match
     */
    public static MappingDraft of(String database, Format format, MappingOptions options, List<Path> ontologies) {
        return of(JdbcUrl.of(database), format, options, ontologies);
    }

    /** For rdf2rdb's own modules, and not part of the API. */
    public static MappingDraft of(JdbcUrl database, Format format, MappingOptions options, List<Path> ontologies) {
        try (Connections connections = Connections.openUnchanged(database)) {
            Catalog catalog = connections.read(session -> options.choice().catalogOf(session.connection()));
            Draft draft = new Draft(catalog, connections.dialect(), options.choice(), ontologies);
            return new MappingDraft(
                    draft.in(format == Format.R3M ? Language.R3M : Language.R2RML), draft.suggestionCount());
        }
    }
}
