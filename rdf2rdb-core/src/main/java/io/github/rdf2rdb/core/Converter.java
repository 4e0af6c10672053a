package io.github.rdf2rdb.core;

import io.github.rdf2rdb.core.internal.analyze.Selection;
import io.github.rdf2rdb.core.internal.design.DesignSettings;
import io.github.rdf2rdb.core.internal.lock.Lock;
import io.github.rdf2rdb.core.internal.lock.LockFile;
import io.github.rdf2rdb.core.internal.read.ReadSettings;
import io.github.rdf2rdb.runtime.OnConflict;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.UpdateResult;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns RDF files into a database.
 *
 * <pre>{@code
 * Converter.from(Path.of("books.ttl")).into("jdbc:sqlite:books.db");
 * }</pre>
 *
 * <p>Every setting is optional. A setting names a class or property by its IRI, by a prefixed name of the input, or by
 * its local name. Methods that take several names add to those given before. Failures are {@link Rdf2RdbException}s.
 */
public final class Converter {
    /** What relative IRIs resolve against unless {@link #baseIri} is called. */
    public static final String DEFAULT_BASE_IRI = "http://localhost/";

    private final List<Path> sources;
    private @Nullable String baseIri;
    private double outlierShare = 0.01;
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable String user;
    private @Nullable String password;
    private final Map<String, Path> contexts = new TreeMap<>();
    private final Map<String, String> renames = new TreeMap<>();
    private @Nullable Path report;
    private boolean overwrite;
    private @Nullable Path lockFile;
    private OnMisfit onMisfit = OnMisfit.FAIL;
    private boolean frozen;
    private @Nullable Charset encoding;
    private boolean strict;
    private boolean allowRemoteContexts;
    private Layout layout = Layout.DEFAULT;
    private boolean useOntology = true;
    private Path tempDirectory = Path.of(System.getProperty("java.io.tmpdir"));
    private ConversionLog log = line -> {};
    private final List<String> includeClasses = new ArrayList<>();
    private final List<String> excludeClasses = new ArrayList<>();
    private final List<String> includeProperties = new ArrayList<>();
    private final List<String> excludeProperties = new ArrayList<>();
    private final List<String> includeLanguages = new ArrayList<>();
    private final List<String> excludeLanguages = new ArrayList<>();
    private final List<String> graphs = new ArrayList<>();
    private final List<String> excludeGraphs = new ArrayList<>();
    private final List<String> tables = new ArrayList<>();
    private final List<String> views = new ArrayList<>();
    private final List<String> singleValued = new ArrayList<>();
    private final List<String> multiValued = new ArrayList<>();
    private final List<String> indexes = new ArrayList<>();

    private Converter(List<Path> sources) {
        this.sources = sources;
    }

    /** Starts a conversion of files, folders and globs. */
    public static Converter from(Path... sources) {
        return new Converter(List.of(sources));
    }

    /** What relative IRIs resolve against, and where the IRIs of new rows start. */
    public Converter baseIri(String baseIri) {
        this.baseIri = baseIri;
        return this;
    }

    /**
     * How rare a second value, or a value of another kind, must be for a field to disregard it. Such values go to
     * {@code _statement}. The default is 0.01, and 0 disregards none.
     */
    public Converter outlierShare(double outlierShare) {
        if (!(outlierShare >= 0 && outlierShare < 1)) {
            throw new Rdf2RdbException(
                    "outlierShare: " + outlierShare + " is not a share. Give 0.05 for 5%, or 0 for none");
        }
        this.outlierShare = outlierShare;
        return this;
    }

    /** How many threads read the input. The default is one per processor. The result does not depend on it. */
    public Converter threads(int threads) {
        if (threads < 1) {
            throw new Rdf2RdbException("threads: " + threads + " is too few. Give 1 or more");
        }
        this.threads = threads;
        return this;
    }

    /** Who logs in to a database server. Either defaults to the environment's PGUSER or PGPASSWORD. */
    public Converter credentials(@Nullable String user, @Nullable String password) {
        this.user = user;
        this.password = password;
        return this;
    }

    /** Reads the JSON-LD context with this URL from a local file. */
    public Converter context(String url, Path file) {
        contexts.put(url, file);
        return this;
    }

    /** Gives a class or property another name, which is then spelled for SQL and Java like any other. */
    public Converter rename(String classOrProperty, String name) {
        renames.put(classOrProperty, name);
        return this;
    }

    /** Writes the report to this HTML file, and as JSON to a file of the same name beside it. */
    public Converter report(Path report) {
        this.report = report;
        return this;
    }

    /** Whether a database that exists may be replaced, with all its rows. By default it may not. */
    public Converter overwrite(boolean overwrite) {
        this.overwrite = overwrite;
        return this;
    }

    /** The encoding of files that do not declare their own. The default is UTF-8. */
    public Converter encoding(Charset encoding) {
        this.encoding = encoding;
        return this;
    }

    /** Whether a malformed IRI is an error. By default it is kept, with a warning. */
    public Converter strict(boolean strict) {
        this.strict = strict;
        return this;
    }

    /** Whether JSON-LD contexts may be fetched from the network. By default nothing is fetched. */
    public Converter allowRemoteContexts(boolean allowRemoteContexts) {
        this.allowRemoteContexts = allowRemoteContexts;
        return this;
    }

    /** Which classes become tables. */
    public Converter layout(Layout layout) {
        this.layout = layout;
        return this;
    }

    /** Whether the subclasses, domains, labels and comments in the input shape the schema. By default they do. */
    public Converter useOntology(boolean useOntology) {
        this.useOntology = useOntology;
        return this;
    }

    /** Where whatever does not fit in memory goes. The default is the system's temporary folder. */
    public Converter tempDirectory(Path tempDirectory) {
        this.tempDirectory = tempDirectory;
        return this;
    }

    /** Receives progress, warnings and a summary. By default nothing is logged. */
    public Converter log(ConversionLog log) {
        this.log = log;
        return this;
    }

    /** Loads only the members of these classes, and the blank nodes that are parts of them. */
    public Converter includeClasses(String... names) {
        return add(includeClasses, names);
    }

    /** Leaves out the members of these classes, and the blank nodes that are parts of them alone. */
    public Converter excludeClasses(String... names) {
        return add(excludeClasses, names);
    }

    /** Loads only these properties, beside classes and lists. */
    public Converter includeProperties(String... names) {
        return add(includeProperties, names);
    }

    /** Leaves out these properties. */
    public Converter excludeProperties(String... names) {
        return add(excludeProperties, names);
    }

    /** Loads only text in these languages, or in none. {@code en} takes in {@code en-GB}. */
    public Converter includeLanguages(String... names) {
        return add(includeLanguages, names);
    }

    /** Leaves out text in these languages. */
    public Converter excludeLanguages(String... names) {
        return add(excludeLanguages, names);
    }

    /** Loads only these graphs. {@code default} is the default graph. */
    public Converter graphs(String... names) {
        return add(graphs, names);
    }

    /** Leaves out these graphs. */
    public Converter excludeGraphs(String... names) {
        return add(excludeGraphs, names);
    }

    /** Makes each of these classes a table, for its members and those of its subclasses. */
    public Converter tables(String... names) {
        return add(tables, names);
    }

    /** Makes each of these classes a view. */
    public Converter views(String... names) {
        return add(views, names);
    }

    /** Makes each of these properties a column. Further values go to {@code _statement}. */
    public Converter singleValued(String... names) {
        return add(singleValued, names);
    }

    /** Gives each of these properties a link table. */
    public Converter multiValued(String... names) {
        return add(multiValued, names);
    }

    /** Indexes the values of these properties. References always have an index. */
    public Converter indexes(String... names) {
        return add(indexes, names);
    }

    /** Keeps every table, name, type and cardinality that this file pins. New classes and properties are added. */
    public Converter lockFile(Path lockFile) {
        this.lockFile = lockFile;
        return this;
    }

    /** What happens to values that no longer fit the fields of the lock file. By default the conversion fails. */
    public Converter onMisfit(OnMisfit onMisfit) {
        this.onMisfit = onMisfit;
        return this;
    }

    /** Whether any difference from the lock file is an error, even an addition. By default it is not. */
    public Converter frozen(boolean frozen) {
        this.frozen = frozen;
        return this;
    }

    private Converter add(List<String> setting, String... names) {
        setting.addAll(List.of(names));
        return this;
    }

    /** Creates the database, at a JDBC URL or in a SQLite file. If this fails, what was there is unchanged. */
    public Conversion into(String jdbcUrl) {
        return pipeline(lockOr(Lock.NONE)).run(JdbcUrl.of(jdbcUrl).withCredentials(user, password), overwrite, report);
    }

    /**
     * Pins the schema of the data in a lock file. If the file exists, all that it pins stays, and its fields are widened
     * for values that no longer fit, unless {@link OnMisfit#KEEP} is set.
     */
    public void writeLock(Path file) {
        new LockWriter(file, onMisfit, outlierShare, log).write(this::pipeline);
    }

    /**
     * Brings a database in use to these sources, in one transaction, and keeps what the application wrote. Its schema
     * keeps every name and widens where the data demands, or follows the lock file if there is one. Unless {@link
     * #baseIri} is called, the database's own applies.
     */
    public UpdateResult update(String jdbcUrl, OnConflict onConflict) {
        return update(jdbcUrl, onConflict, false);
    }

    /** Works out what {@link #update} would do, conflicts included, and changes nothing. */
    public UpdateResult dryRunUpdate(String jdbcUrl, OnConflict onConflict) {
        return update(jdbcUrl, onConflict, true);
    }

    private UpdateResult update(String jdbcUrl, OnConflict onConflict, boolean dryRun) {
        return new Updater(onConflict, dryRun, tempDirectory, log)
                .update(
                        JdbcUrl.of(jdbcUrl).withCredentials(user, password),
                        earlier -> pipeline(lockOr(Lock.widening(earlier, outlierShare)), earlier.baseIri()),
                        lockFile != null);
    }

    private Lock lockOr(Lock otherwise) {
        if (lockFile == null && frozen) {
            throw new Rdf2RdbException("frozen is set, and there is no lock file. Write one with rdf2rdb:lock");
        }
        return lockFile == null ? otherwise : Lock.holding(LockFile.read(lockFile), lockFile, onMisfit, frozen);
    }

    private Pipeline pipeline(Lock lock) {
        return pipeline(lock, DEFAULT_BASE_IRI);
    }

    private Pipeline pipeline(Lock lock, String defaultBaseIri) {
        ReadSettings reading = new ReadSettings(
                baseIri == null ? defaultBaseIri : baseIri,
                encoding,
                strict,
                contexts,
                allowRemoteContexts,
                graphs,
                excludeGraphs,
                threads,
                tempDirectory);
        Selection selection = new Selection(
                includeClasses,
                excludeClasses,
                includeProperties,
                excludeProperties,
                includeLanguages,
                excludeLanguages);
        DesignSettings design = new DesignSettings(
                layout, outlierShare, useOntology, renames, tables, views, singleValued, multiValued, indexes);
        return new Pipeline(sources, reading, selection, design, lock, log);
    }
}
