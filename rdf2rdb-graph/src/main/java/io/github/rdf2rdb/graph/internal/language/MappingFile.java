package io.github.rdf2rdb.graph.internal.language;

import io.github.rdf2rdb.graph.internal.catalog.Catalog;
import io.github.rdf2rdb.graph.internal.direct.DirectIris;
import io.github.rdf2rdb.graph.internal.mapping.Mapping;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.NearestNames;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;

/** Reads a mapping in whichever language it is written. */
public final class MappingFile {
    private MappingFile() {}

    /** Reads and checks it. The error lists each place where it is wrong or does not fit the database. */
    public static Mapping read(
            Path file, Connection connection, Catalog catalog, DirectIris iris, Consumer<String> warnings)
            throws SQLException {
        Document document = Document.read(file);
        Assembly assembly = new Assembly(document, warnings);
        Sources sources = new Sources(connection, catalog, iris);
        checkVocabulary(document, assembly);
        new R2rmlReader(sources, assembly).read(document);
        new R3mReader(sources, assembly).read(document);
        if (assembly.entries().isEmpty() && !assembly.hasFaults()) {
            throw new Rdf2RdbException(file + " has no rr:TriplesMap (" + Language.R2RML.namespace()
                    + ") and no r3m:TableMap (" + Language.R3M.namespace() + "); start from a draft by rdf2rdb:map");
        }
        return assembly.finish();
    }

    /** A mistyped property would otherwise be ignored, and its triples be missing without a word. */
    private static void checkVocabulary(Document document, Assembly assembly) {
        for (Node subject : document.subjects()) {
            for (Document.Entry entry : document.about(subject)) {
                for (Language language : Language.values()) {
                    String name = Document.localName(entry.property());
                    if (entry.property().equals(language.term(name))
                            && !language.properties().contains(name)) {
                        assembly.attempt(() -> {
                            throw new Fault(
                                    entry.line(),
                                    language.prefix() + ":" + name + " is not a property of " + language
                                            + "; the nearest is " + language.prefix() + ":"
                                            + NearestNames.to(name, language.properties(), 1)
                                                    .get(0));
                        });
                    }
                }
            }
        }
    }
}
