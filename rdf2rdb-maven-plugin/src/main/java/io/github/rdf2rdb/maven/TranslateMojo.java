package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.graph.Exporter;
import io.github.rdf2rdb.graph.SqlTranslator;
import io.github.rdf2rdb.graph.internal.syntax.TextFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Translates a SQL query into the SPARQL that gives the same rows on the database's graph. Needs no pom. */
@Mojo(name = "translate", requiresProject = false, threadSafe = true)
public final class TranslateMojo extends MappedMojo {
    /** The SELECT, or the path of a file that holds it. Required. */
    @Parameter(property = "rdf2rdb.sql")
    private @Nullable String sql;

    /** The file to write the SPARQL to, in place of the console. */
    @Parameter(property = "rdf2rdb.output")
    private @Nullable String output;

    @Override
    void run() {
        Exporter source = exporter(mapping());
        String given = require("sql", sql, "'SELECT title FROM book'");
        boolean inFile = given.matches("(?i)\\S+|(?!\\W*(SELECT|WITH)\\s).*\\.(sql|txt)");
        String sparql = SqlTranslator.on(source).translate(inFile ? TextFile.read(resolve(given)) : given);

        if (output == null || output.isBlank()) {
            // Past the log, so that "mvn -q" prints the query and nothing else.
            System.out.writeBytes(sparql.getBytes(StandardCharsets.UTF_8));
            System.out.flush();
            return;
        }
        Path file = resolve(output);
        answerOutput(file, inFile ? resolve(given) : null).replace(sparql);
        getLog().info("Wrote " + file);
    }
}
