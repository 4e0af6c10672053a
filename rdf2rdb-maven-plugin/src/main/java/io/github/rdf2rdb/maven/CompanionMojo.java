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
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * A goal that has to read the RDF as generate does. On the command line, Maven does not show it the settings inside an
 * execution, which is where most poms have them.
 */
abstract class CompanionMojo extends ConversionMojo {
    private static final String COMMAND_LINE = "default-cli";

    @Inject
    private MavenSession session;

    @Inject
    private BuildPluginManager plugins;

    /** The executions of generate, unless this goal runs in an execution of its own. */
    final List<PluginExecution> executionsToFollow() {
        if (!COMMAND_LINE.equals(execution().getExecutionId())) {
            return List.of();
        }
        return generateExecutions().stream()
                .filter(declared -> !declared.getId().equals(COMMAND_LINE))
                .toList();
    }

    /** Runs this goal with the settings of an execution, apart from those given with -D. */
    final void runAs(PluginExecution generate) {
        Xpp3Dom configuration = new Xpp3Dom("configuration");
        Xpp3Dom declared = (Xpp3Dom) generate.getConfiguration();
        for (Xpp3Dom parameter : execution().getConfiguration().getChildren()) {
            Xpp3Dom own = declared == null ? null : declared.getChild(parameter.getName());
            boolean given = session.getUserProperties().containsKey("rdf2rdb." + parameter.getName());
            configuration.addChild(
                    (own == null || given)
                            ? new Xpp3Dom(parameter)
                            : Xpp3Dom.mergeXpp3Dom(new Xpp3Dom(own), parameter, true));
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
