package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.graph.internal.direct.DirectIris;
import io.github.rdf2rdb.graph.internal.language.MappingChoice;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Says how a database reads as RDF. By default, one that rdf2rdb made gives back the triples that were loaded, and any
 * other is read by the W3C Direct Mapping. Immutable.
 *
 * <pre>{@code
 * DatabaseGraph.open("shop.db", MappingOptions.defaults().file(Path.of("shop.r2rml.ttl")));
 * }</pre>
 */
public final class MappingOptions {
    private static final MappingOptions DEFAULTS = new MappingOptions(
            new MappingChoice(null, new DirectIris(DirectIris.DEFAULT_BASE), false, false, warning -> System.getLogger(
                            MappingOptions.class.getName())
                    .log(System.Logger.Level.WARNING, warning)));

    private final MappingChoice choice;

    private MappingOptions(MappingChoice choice) {
        this.choice = choice;
    }

    /** No mapping file, and no folding. */
    public static MappingOptions defaults() {
        return DEFAULTS;
    }

    /** Uses a mapping in R2RML or R3M, which is checked against the database when that is opened. */
    public MappingOptions file(Path mapping) {
        return new MappingOptions(new MappingChoice(
                mapping, choice.iris(), choice.foldLinkTables(), choice.alwaysDirect(), choice.warnings()));
    }

    /** Sets the start of the Direct Mapping's IRIs, and of relative ones in a mapping: {@value DirectIris#DEFAULT_BASE} by default. */
    public MappingOptions baseIri(String baseIri) {
        return new MappingOptions(new MappingChoice(
                choice.file(),
                new DirectIris(baseIri),
                choice.foldLinkTables(),
                choice.alwaysDirect(),
                choice.warnings()));
    }

    /** Has the Direct Mapping make one property, and no class, of a table that holds nothing but two foreign keys. */
    public MappingOptions foldLinkTables(boolean fold) {
        return new MappingOptions(
                new MappingChoice(choice.file(), choice.iris(), fold, choice.alwaysDirect(), choice.warnings()));
    }

    /** Sets who is told of tables that cannot be read and of doubts about the mapping. By default they are logged. */
    public MappingOptions onWarning(Consumer<String> listener) {
        return new MappingOptions(new MappingChoice(
                choice.file(), choice.iris(), choice.foldLinkTables(), choice.alwaysDirect(), listener));
    }

    MappingOptions alwaysDirect() {
        return new MappingOptions(
                new MappingChoice(null, choice.iris(), choice.foldLinkTables(), true, choice.warnings()));
    }

    MappingChoice choice() {
        return choice;
    }
}
