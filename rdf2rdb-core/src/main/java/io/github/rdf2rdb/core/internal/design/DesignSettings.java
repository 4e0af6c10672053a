package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.Layout;
import io.github.rdf2rdb.core.internal.analyze.Terms;
import io.github.rdf2rdb.core.internal.name.Words;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/**
 * The user's say in the schema. Classes and properties are named as the user gave them, until they are resolved.
 *
 * @param outlierShare how rare a second value, or a value of another kind, must be to go to {@code _statement}
 */
public record DesignSettings(
        Layout layout,
        double outlierShare,
        boolean useOntology,
        Map<String, String> renames,
        Collection<String> tables,
        Collection<String> views,
        Collection<String> singleValued,
        Collection<String> multiValued,
        Collection<String> indexes) {

    /** The same settings with an IRI for each name. Fails on a name that the data lacks, and on a contradiction. */
    public DesignSettings resolve(Terms terms) {
        Map<String, String> renamed = new TreeMap<>();
        renames.forEach((term, name) -> {
            if (Words.of(name).isEmpty()) {
                throw new Rdf2RdbException("renames: the new name for '" + term + "' needs a letter or a digit");
            }
            renamed.put(terms.classOrProperty("renames", term), name);
        });
        DesignSettings resolved = new DesignSettings(
                layout,
                outlierShare,
                useOntology,
                renamed,
                terms.classes("tables", tables),
                terms.classes("views", views),
                terms.properties("singleValued", singleValued),
                terms.properties("multiValued", multiValued),
                terms.properties("indexes", indexes));
        requireDisjoint("tables and views", resolved.tables, resolved.views);
        requireDisjoint("singleValued and multiValued", resolved.singleValued, resolved.multiValued);
        return resolved;
    }

    private static void requireDisjoint(String settings, Collection<String> a, Collection<String> b) {
        a.stream().filter(b::contains).findFirst().ifPresent(iri -> {
            throw new Rdf2RdbException(settings + " both name " + iri + ". Remove it from one of them");
        });
    }
}
