package io.github.rdf2rdb.maven;

import java.util.List;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Pins the schema in rdf2rdb.lock, so that generate keeps every table, name, type and cardinality. Run again, it adds
 * what is new and widens the fields that the data has outgrown. It uses the settings of each execution of generate.
 */
@Mojo(name = "lock", threadSafe = true)
public final class LockMojo extends CompanionMojo {
    @Override
    void run() {
        List<PluginExecution> others = executionsToFollow();
        if (!others.isEmpty()) {
            others.forEach(this::runAs);
        } else if ("pom".equals(project().getPackaging()) && !hasInput()) {
            getLog().info("Skipped, because this project is a parent and has no RDF of its own");
        } else {
            converter().writeLock(lockFile());
        }
    }
}
