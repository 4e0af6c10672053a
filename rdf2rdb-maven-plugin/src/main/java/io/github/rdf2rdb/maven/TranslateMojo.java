package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.graph.SqlTranslator;
import io.github.rdf2rdb.graph.internal.syntax.RdfFile;
import io.github.rdf2rdb.graph.internal.syntax.TextFile;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import java.io.IOException;
import java.io.UncheckedIOException;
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
        JdbcUrl database = database().url();
        String given = require("sql", sql, "'SELECT title FROM book'");
        boolean inFile = given.matches("(?i)\\S+|(?!\\W*(SELECT|WITH)\\s).*\\.(sql|txt)");
        String sparql = SqlTranslator.on(exporter(mapping())).translate(inFile ? TextFile.read(resolve(given)) : given);
        byte[] text = sparql.getBytes(StandardCharsets.UTF_8);
        if (output == null || output.isBlank()) {
            // Past the log, so that "mvn -q" prints the query and nothing else.
            System.out.writeBytes(text);
            System.out.flush();
            return;
        }
        Path file = resolve(output);
        RdfFile target = RdfFile.plain(file);
        if (database.file().filter(target::isSameFile).isPresent() || (inFile && target.isSameFile(resolve(given)))) {
            throw new Rdf2RdbException(file + " is the database or the SQL itself; choose another output");
        }
        target.replace(out -> {
            try {
                out.write(text);
                return text.length;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        getLog().info("Wrote " + file);
    }
}
