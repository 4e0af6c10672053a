package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.core.Layout;
import io.github.rdf2rdb.core.OnMisfit;
import io.github.rdf2rdb.core.internal.read.SourceFiles;
import io.github.rdf2rdb.graph.internal.Choices;
import io.github.rdf2rdb.maven.internal.generate.Executions;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that reads RDF files. It has a parameter for each setting of the {@link Converter}. */
abstract class ConversionMojo extends Rdf2RdbMojo {
    private static final String DEFAULT_SOURCES = "src/main/rdf";

    /** The RDF files, as paths of files or folders, or as globs. The default is src/main/rdf. */
    @Parameter(property = "rdf2rdb.sources")
    private List<String> sources = List.of();

    /**
     * What relative IRIs resolve against, and where the IRIs of new rows start. The default is http://localhost/, and
     * for an update the one that the database was loaded with.
     */
    @Parameter(property = "rdf2rdb.baseIri")
    private @Nullable String baseIri;

    /** The encoding of files that do not declare their own. The default is UTF-8. */
    @Parameter(property = "rdf2rdb.encoding")
    private @Nullable String encoding;

    /** Fails on a malformed IRI. Otherwise its triple is kept, with a warning. */
    @Parameter(property = "rdf2rdb.strict", defaultValue = "false")
    private boolean strict;

    /** Local copies of JSON-LD contexts, each as url=file. */
    @Parameter(property = "rdf2rdb.contexts")
    private List<String> contexts = List.of();

    /** Lets JSON-LD contexts be fetched from the network. Otherwise nothing is fetched. */
    @Parameter(property = "rdf2rdb.allowRemoteContexts", defaultValue = "false")
    private boolean allowRemoteContexts;

    /**
     * Other names for classes and properties, each as old=new. Here and in all other settings, a class or property is
     * named by its IRI, by a prefixed name of the input, or by its local name.
     */
    @Parameter(property = "rdf2rdb.renames")
    private List<String> renames = List.of();

    /** Loads only the members of these classes, and the blank nodes that are parts of them. */
    @Parameter(property = "rdf2rdb.includeClasses")
    private List<String> includeClasses = List.of();

    /** Leaves out the members of these classes, and the blank nodes that are parts of them alone. */
    @Parameter(property = "rdf2rdb.excludeClasses")
    private List<String> excludeClasses = List.of();

    /** Loads only these properties, beside classes and lists. */
    @Parameter(property = "rdf2rdb.includeProperties")
    private List<String> includeProperties = List.of();

    /** Leaves out these properties. */
    @Parameter(property = "rdf2rdb.excludeProperties")
    private List<String> excludeProperties = List.of();

    /** Loads only text in these languages, or in none. The language en takes in en-GB. */
    @Parameter(property = "rdf2rdb.includeLanguages")
    private List<String> includeLanguages = List.of();

    /** Leaves out text in these languages. */
    @Parameter(property = "rdf2rdb.excludeLanguages")
    private List<String> excludeLanguages = List.of();

    /** Loads only these graphs. The word default names the default graph. */
    @Parameter(property = "rdf2rdb.graphs")
    private List<String> graphs = List.of();

    /** Leaves out these graphs. */
    @Parameter(property = "rdf2rdb.excludeGraphs")
    private List<String> excludeGraphs = List.of();

    /** Makes each of these classes a table, for its members and those of its subclasses. */
    @Parameter(property = "rdf2rdb.tables")
    private List<String> tables = List.of();

    /** Makes each of these classes a view. */
    @Parameter(property = "rdf2rdb.views")
    private List<String> views = List.of();

    /** Makes each of these properties a column. Further values are kept in the table _statement. */
    @Parameter(property = "rdf2rdb.singleValued")
    private List<String> singleValued = List.of();

    /** Gives each of these properties a link table, and so a list in Java. */
    @Parameter(property = "rdf2rdb.multiValued")
    private List<String> multiValued = List.of();

    /** Indexes the values of these properties. References always have an index. */
    @Parameter(property = "rdf2rdb.indexes")
    private List<String> indexes = List.of();

    /**
     * How rare a second value, or a value of another kind, must be for a field to disregard it. Such values are kept in
     * the table _statement. With 0, none is disregarded.
     */
    @Parameter(property = "rdf2rdb.outlierShare", defaultValue = "0.01")
    private double outlierShare;

    /** Which classes become tables: default for those that a person would choose, or per-class for all. */
    @Parameter(property = "rdf2rdb.layout", defaultValue = "default")
    private @Nullable String layout;

    /** Lets the subclasses, domains, labels and comments in the input shape the schema. */
    @Parameter(property = "rdf2rdb.useOntology", defaultValue = "true")
    private boolean useOntology;

    /** How many threads read the input. The default is one per processor. The result does not depend on it. */
    @Parameter(property = "rdf2rdb.threads")
    private @Nullable Integer threads;

    /** The folder for whatever does not fit in memory. The default is the system's temporary folder. */
    @Parameter(property = "rdf2rdb.tempDirectory")
    private @Nullable String tempDirectory;

    /**
     * The file that pins the schema. The default is rdf2rdb.lock, if it exists; for each execution of generate after
     * the first it is rdf2rdb-ID.lock.
     */
    @Parameter(property = "rdf2rdb.lockFile")
    private @Nullable String lockFile;

    /** What happens to values that no longer fit the lock file's fields: fail, or keep them in the table _statement. */
    @Parameter(property = "rdf2rdb.onMisfit", defaultValue = "fail")
    private @Nullable String onMisfit;

    /** Fails on any difference from the lock file, even a new table or field. Meant for CI. */
    @Parameter(property = "rdf2rdb.frozen", defaultValue = "false")
    private boolean frozen;

    @Inject
    private MojoExecution execution;

    final MojoExecution execution() {
        return execution;
    }

    /** The executions in the pom that run generate. */
    final List<PluginExecution> generateExecutions() {
        Plugin declared = project()
                .getPlugin(execution.getMojoDescriptor().getPluginDescriptor().getPluginLookupKey());
        return declared == null
                ? List.of()
                : declared.getExecutions().stream()
                        .filter(candidate -> candidate.getGoals().contains("generate"))
                        .toList();
    }

    /** Where the lock file is, or would be. */
    final Path lockFile() {
        if (lockFile != null) {
            return resolve(lockFile);
        }
        String id = execution.getExecutionId();
        boolean later = generateExecutions().stream()
                .skip(1)
                .anyMatch(candidate -> candidate.getId().equals(id));
        return resolve(later ? "rdf2rdb-" + Executions.fileName(id) + ".lock" : "rdf2rdb.lock");
    }

    /** The lock file, if it exists or the user named one. */
    final Optional<Path> lockInForce() {
        return Optional.of(lockFile()).filter(file -> lockFile != null || Files.exists(file));
    }

    /** Whether the user named any source. */
    final boolean hasSources() {
        return !ParameterValues.items(sources).isEmpty();
    }

    /** Whether the sources exist. A parent passes its settings on to its modules, and may lack the files they name. */
    final boolean hasInput() {
        try {
            return !inputs().isEmpty();
        } catch (Rdf2RdbException e) {
            getLog().debug(e);
            return false;
        }
    }

    /** Every file that a conversion reads. */
    final List<Path> inputs() {
        return Stream.of(sourceFiles().files().stream(), contextFiles().stream(), lockInForce().stream())
                .flatMap(files -> files)
                .toList();
    }

    private SourceFiles sourceFiles() {
        List<String> given = hasSources() ? ParameterValues.globs(sources) : List.of(DEFAULT_SOURCES);
        return SourceFiles.of(given.stream().map(Rdf2RdbMojo::expandHome).toList(), baseDirectory(), contextFiles());
    }

    private List<Path> contextFiles() {
        return contexts().values().stream().map(this::resolve).toList();
    }

    /** A converter that has the sources and all settings, and writes to the build's log. */
    final Converter converter() {
        SourceFiles found = sourceFiles();
        if (!found.skipped().isEmpty()) {
            int others = found.skipped().size() - 1;
            getLog().warn(found.skipped().get(0) + (others > 0 ? " and " + others + " more" : "")
                    + ": skipped, as it does not look like RDF. If it is, name the file itself in sources");
        }
        Converter converter = Converter.from(found.files().toArray(Path[]::new)).log(new MavenLog(getLog()));
        settings().forEach(setting -> setting.applyTo(converter));
        lockInForce().ifPresent(converter::lockFile);
        if (threads != null) {
            converter.threads(threads);
        }
        if (tempDirectory != null) {
            converter.tempDirectory(resolve(tempDirectory));
        }
        return converter;
    }

    /** The value of each setting that shapes the result, as text. */
    final Map<String, String> settingValues() {
        Map<String, String> values = new TreeMap<>();
        settings().forEach(setting -> values.put(setting.name(), String.valueOf(setting.value())));
        return values;
    }

    private Map<String, String> contexts() {
        return ParameterValues.pairs("contexts", contexts, "https://schema.org=contexts/schema.jsonld");
    }

    final @Nullable String baseIri() {
        return baseIri;
    }

    private List<Setting<?>> settings() {
        return List.of(
                new Setting<String>("baseIri", baseIri, Converter::baseIri),
                new Setting<String>("encoding", encoding, (to, name) -> to.encoding(ParameterValues.encoding(name))),
                new Setting<>("strict", strict, Converter::strict),
                Setting.pairs("contexts", contexts(), (to, url, file) -> to.context(url, resolve(file))),
                new Setting<>("allowRemoteContexts", allowRemoteContexts, Converter::allowRemoteContexts),
                Setting.pairs(
                        "renames", ParameterValues.pairs("renames", renames, "foaf:Agent=Party"), Converter::rename),
                Setting.names("includeClasses", includeClasses, Converter::includeClasses),
                Setting.names("excludeClasses", excludeClasses, Converter::excludeClasses),
                Setting.names("includeProperties", includeProperties, Converter::includeProperties),
                Setting.names("excludeProperties", excludeProperties, Converter::excludeProperties),
                Setting.names("includeLanguages", includeLanguages, Converter::includeLanguages),
                Setting.names("excludeLanguages", excludeLanguages, Converter::excludeLanguages),
                Setting.names("graphs", graphs, Converter::graphs),
                Setting.names("excludeGraphs", excludeGraphs, Converter::excludeGraphs),
                Setting.names("tables", tables, Converter::tables),
                Setting.names("views", views, Converter::views),
                Setting.names("singleValued", singleValued, Converter::singleValued),
                Setting.names("multiValued", multiValued, Converter::multiValued),
                Setting.names("indexes", indexes, Converter::indexes),
                new Setting<>("outlierShare", outlierShare, Converter::outlierShare),
                new Setting<String>(
                        "layout", layout, (to, name) -> to.layout(Choices.parse("layout", name, Layout.class))),
                new Setting<String>(
                        "onMisfit",
                        onMisfit,
                        (to, name) -> to.onMisfit(Choices.parse("onMisfit", name, OnMisfit.class))),
                new Setting<>("frozen", frozen, Converter::frozen),
                new Setting<>("useOntology", useOntology, Converter::useOntology));
    }
}
