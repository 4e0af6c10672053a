package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.graph.DatabaseGraph;
import io.github.rdf2rdb.graph.Feedback;
import io.github.rdf2rdb.graph.FeedbackItem;
import io.github.rdf2rdb.graph.MappingOptions;
import io.github.rdf2rdb.graph.OnUnknown;
import io.github.rdf2rdb.graph.Sparql;
import io.github.rdf2rdb.graph.SparqlException;
import io.github.rdf2rdb.graph.WriteRejectedException;
import io.github.rdf2rdb.graph.internal.Choices;
import io.github.rdf2rdb.graph.internal.Graphs;
import io.github.rdf2rdb.graph.internal.sparql.Answers;
import io.github.rdf2rdb.graph.internal.sparql.Requests;
import io.github.rdf2rdb.graph.internal.sparql.SqlLog;
import io.github.rdf2rdb.graph.internal.syntax.TextFile;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.jena.query.Query;
import org.apache.jena.riot.Lang;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Runs one SPARQL query or update on a database. Needs no pom. */
@Mojo(name = "sparql", requiresProject = false, threadSafe = true)
public final class SparqlMojo extends MappedMojo {
    /** The query or update, or the path of a file that holds it. Required. */
    @Parameter(property = "rdf2rdb.query")
    private @Nullable String query;

    /**
     * The file to write a query's answer to, in place of the console. Its extension gives the format: .csv, .tsv, .json,
     * .xml or .txt for SELECT and ASK, and .ttl, .nt, .jsonld or .rdf for CONSTRUCT and DESCRIBE.
     */
    @Parameter(property = "rdf2rdb.output")
    private @Nullable String output;

    /** What an update does with a triple that the tables have no place for: abort, ignore, or keep it in _statement. */
    @Parameter(property = "rdf2rdb.onUnknown", defaultValue = "abort")
    private String onUnknown = "abort";

    /** Logs the SQL that matches the request's patterns. */
    @Parameter(property = "rdf2rdb.showSql", defaultValue = "false")
    private boolean showSql;

    /** Lets SERVICE and LOAD reach other servers and files. */
    @Parameter(property = "rdf2rdb.allowFetching", defaultValue = "false")
    private boolean allowFetching;

    /** The seconds after which the request is stopped; 0 for no limit. */
    @Parameter(property = "rdf2rdb.timeLimit", defaultValue = "0")
    private int timeLimit;

    @Override
    void run() {
        String given = require("query", query, "'SELECT * { ?s ?p ?o } LIMIT 10'");
        Path file = fileNamedBy(given);
        try {
            run(file == null ? given : read(file), file);
        } catch (SparqlException e) {
            throw file == null ? e : new Rdf2RdbException(file + ": " + e.getMessage(), e);
        }
    }

    private static String read(Path file) {
        String text = TextFile.read(file);
        if (text.isBlank()) {
            throw new Rdf2RdbException(file + " is empty; write a query or an update in it");
        }
        return text;
    }

    private void run(String text, @Nullable Path queryFile) {
        OnUnknown choice = Choices.parse("onUnknown", onUnknown, OnUnknown.class);
        MappingOptions options = mapping();
        SqlLog sql = new SqlLog();
        try (DatabaseGraph graph =
                Graphs.over(Graphs.map(Connections.openUnchanged(database().url()), options))) {
            Sparql sparql = graph.sparql().onUnknown(choice).allowFetching(allowFetching);
            sparql = showSql ? sparql.onSql(sql) : sparql;
            sparql = timeLimit > 0 ? sparql.timeLimit(Duration.ofSeconds(timeLimit)) : sparql;
            if (Requests.isUpdate(text)) {
                update(sparql, text);
            } else {
                answer(sparql, sparql.parseQuery(text), queryFile);
            }
        }
        if (showSql) {
            sql.lines().forEach(getLog()::info);
        }
    }

    /** Null if the parameter is the SPARQL itself. */
    private @Nullable Path fileNamedBy(String given) {
        if (given.contains("{") || given.contains("<") || given.contains("\n")) {
            return null;
        }
        Path file = resolve(given);
        if (Files.isRegularFile(file)) {
            return file;
        }
        if (given.matches("(?is)\\s*(DESCRIBE|SELECT|ASK|CONSTRUCT|CLEAR|DROP|LOAD|CREATE|ADD|COPY|MOVE)\\s.*")) {
            return null;
        }
        throw new Rdf2RdbException("query: there is no file " + file + ". Check the path, or give the SPARQL itself");
    }

    private void update(Sparql sparql, String text) {
        Feedback feedback;
        try {
            feedback = sparql.update(text);
        } catch (WriteRejectedException e) {
            String lines =
                    e.feedback().items().stream().map(item -> "\n  " + item).collect(Collectors.joining());
            throw new Rdf2RdbException("The update was refused, and nothing was changed:" + lines, e);
        }
        for (FeedbackItem item : feedback.items()) {
            if (item.level() == FeedbackItem.Level.INFO) {
                getLog().info(item.toString());
            } else {
                getLog().warn(item.toString());
            }
        }
        getLog().info(String.format(
                Locale.ROOT, "Triples added: %,d; removed: %,d", feedback.added(), feedback.removed()));
    }

    private void answer(Sparql sparql, Query parsed, @Nullable Path queryFile) {
        if (output != null && !output.isBlank()) {
            Path file = resolve(output);
            Lang format = Answers.formatOf(parsed, file);
            answerOutput(file, queryFile).replace(out -> write(sparql, parsed, format, out));
            getLog().info("Wrote " + file);
            return;
        }
        // The answer goes past the log, so that "mvn -q" prints it and nothing else.
        write(sparql, parsed, Answers.givesGraph(parsed) ? Lang.TURTLE : Answers.TEXT, System.out);
        System.out.flush();
    }

    private static long write(Sparql sparql, Query parsed, Lang format, OutputStream out) {
        return sparql.query(parsed, execution -> {
            Answers.write(execution, format, () -> out);
            return 0L;
        });
    }
}
