package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginConfigurationException;
import org.apache.maven.plugin.PluginManagerException;
import org.apache.maven.plugins.annotations.Mojo;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Pins the schema in rdf2rdb.lock, so that generate keeps every table, name, type and cardinality. Run again, it adds
 * what is new and widens the fields that the data has outgrown. It uses the settings of each execution of generate.
 */
@Mojo(name = "lock", threadSafe = true)
public final class LockMojo extends ConversionMojo {
    private static final String COMMAND_LINE = "default-cli";

    @Inject
    private MavenSession session;

    @Inject
    private BuildPluginManager plugins;

    @Override
    void run() {
        List<PluginExecution> others = generateExecutions().stream()
                .filter(declared -> !declared.getId().equals(COMMAND_LINE))
                .toList();
        if (execution().getExecutionId().equals(COMMAND_LINE) && !others.isEmpty()) {
            others.forEach(this::runAs);
        } else if ("pom".equals(project().getPackaging()) && !hasInput()) {
            getLog().info("Skipped, because this project is a parent and has no RDF of its own");
        } else {
            converter().writeLock(lockFile());
        }
    }

    /** A goal on the command line does not see the settings inside an execution, which is where most poms have them. */
    private void runAs(PluginExecution generate) {
        Xpp3Dom configuration = new Xpp3Dom("configuration");
        Xpp3Dom declared = (Xpp3Dom) generate.getConfiguration();
        for (Xpp3Dom parameter : execution().getConfiguration().getChildren()) {
            Xpp3Dom own = declared == null ? null : declared.getChild(parameter.getName());
            configuration.addChild(
                    own == null ? new Xpp3Dom(parameter) : Xpp3Dom.mergeXpp3Dom(new Xpp3Dom(own), parameter, true));
        }
        MojoExecution configured = new MojoExecution(execution().getMojoDescriptor(), generate.getId());
        configured.setConfiguration(configuration);
        try {
            plugins.executeMojo(session, configured);
        } catch (MojoFailureException
                | MojoExecutionException
                | PluginConfigurationException
                | PluginManagerException e) {
            throw new Rdf2RdbException(String.valueOf(e.getMessage()), e);
        }
    }
}
