package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.graph.internal.draft.Draft;
import io.github.rdf2rdb.graph.internal.draft.StoredDraft;
import io.github.rdf2rdb.graph.internal.language.Language;
import io.github.rdf2rdb.graph.internal.language.MappingChoice;
import io.github.rdf2rdb.graph.internal.read.MappedDatabase;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.nio.file.Path;
import java.util.List;

/**
 * How a database is exported, as a file to edit and pass to {@link MappingOptions#file}.
 *
 * <pre>{@code
 * Files.writeString(file, MappingDraft.of(Exporter.from("shop.db"), MappingDraft.Format.R2RML).turtle());
 * }</pre>
 */
public final class MappingDraft {
    /** The languages in which a draft can be written. */
    public enum Format {
        /** The W3C's language, which other tools read too. */
        R2RML,
        /** The language of OntoAccess. */
        R3M
    }

    private final String turtle;
    private final int suggestions;

    private MappingDraft(String turtle, int suggestions) {
        this.turtle = turtle;
        this.suggestions = suggestions;
    }

    /**
     * Drafts the mapping that the exporter would use, and changes nothing in the database. Whatever the language cannot
     * say is told to {@link MappingOptions#onWarning}.
     *
     * @param ontologies files of Turtle or RDF/XML, whose classes and properties are suggested where their names match
     * @throws Rdf2RdbException if the exporter has a mapping file already
     */
    public static MappingDraft of(Exporter source, Format format, Path... ontologies) {
        MappingChoice choice = source.choice();
        if (choice.file() != null) {
            throw new Rdf2RdbException("A draft is made from the database alone. Leave the mapping out");
        }
        try (MappedDatabase database = source.open()) {
            return database.read(session -> {
                if (session.mapping().schema() != null && format == Format.R2RML && ontologies.length == 0) {
                    return new MappingDraft(StoredDraft.of(session, choice.warnings()), 0);
                }
                Draft draft = new Draft(session, choice, List.of(ontologies));
                return new MappingDraft(draft.in(Language.valueOf(format.name())), draft.suggestionCount());
            });
        }
    }

    /** The text of the file. */
    public String turtle() {
        return turtle;
    }

    /** How many of its terms come from the ontologies. Each is marked by a comment. */
    public int suggestions() {
        return suggestions;
    }
}
