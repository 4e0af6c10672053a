package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.core.internal.report.Report;
import io.github.rdf2rdb.maven.internal.emit.ApiName;
import io.github.rdf2rdb.maven.internal.generate.Executions;
import io.github.rdf2rdb.maven.internal.generate.Folders;
import io.github.rdf2rdb.maven.internal.generate.Generation;
import io.github.rdf2rdb.maven.internal.generate.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.inject.Inject;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.codehaus.plexus.build.BuildContext;
import org.jspecify.annotations.Nullable;

/**
 * Turns RDF files into a SQLite database with POJOs and DAOs, and adds both to the build. When no input, setting or
 * output has changed, it leaves them as they are.
 */
@Mojo(
        name = "generate",
        defaultPhase = LifecyclePhase.GENERATE_SOURCES,
        requiresDependencyCollection = ResolutionScope.COMPILE,
        threadSafe = true)
public final class GenerateMojo extends ConversionMojo {
    /** The package of the generated classes. The default joins the project's groupId and artifactId. */
    @Parameter(property = "rdf2rdb.packageName")
    private @Nullable String packageName;

    /** What the database class is named after: Library gives LibraryDatabase. The default comes from the artifactId. */
    @Parameter(property = "rdf2rdb.name")
    private @Nullable String name;

    /**
     * Also writes a main class that serves the database, such as LibraryServer. The project then needs the dependency
     * rdf2rdb-server.
     */
    @Parameter(property = "rdf2rdb.server", defaultValue = "false")
    private boolean server;

    /** The folder for the generated sources. The default is target/generated-sources/rdf2rdb. */
    @Parameter(property = "rdf2rdb.outputDirectory")
    private @Nullable String outputDirectory;

    /**
     * The HTML file of the report, which is also written as JSON beside it. The default is target/rdf2rdb/report.html,
     * with the execution's id in front of the file's name if it has one.
     */
    @Parameter(property = "rdf2rdb.report")
    private @Nullable String report;

    @Inject
    private BuildContext buildContext;

    @Override
    void run() throws IOException {
        if ("pom".equals(project().getPackaging()) && !hasInput()) {
            getLog().info("Skipped, because this project is a parent and has no RDF of its own");
            return;
        }
        PluginDescriptor plugin = execution().getMojoDescriptor().getPluginDescriptor();
        RuntimeDependency.check(
                project(), server ? "rdf2rdb-server" : "rdf2rdb-runtime", plugin.getVersion(), getLog());
        ApiName api = ApiName.of(
                        packageName, name, project().getGroupId(), project().getArtifactId())
                .withServer(server);
        Folders folders = folders();
        Executions executions = executions(plugin);
        Path reportFile =
                report == null ? folders.work().resolve(executions.reportName()) : Report.pageFor(resolve(report));

        Request request = new Request(
                buildOf(plugin),
                settingValues(),
                inputs(),
                api,
                folders,
                reportFile,
                lockInForce().isPresent());

        boolean changed = new Generation(request, executions, new MavenLog(getLog())).run(this::converter);

        project().addCompileSourceRoot(folders.sources().toString());
        addResources(folders.resources().toString());
        if (changed) {
            buildContext.refresh(folders.sources().toFile());
            buildContext.refresh(folders.resources().toFile());
        }
    }

    private Folders folders() {
        Path target = resolve(project().getBuild().getDirectory());
        return new Folders(
                baseDirectory(),
                outputDirectory == null ? target.resolve("generated-sources/rdf2rdb") : resolve(outputDirectory),
                target.resolve("generated-resources/rdf2rdb"),
                resolve(project().getBuild().getOutputDirectory()),
                target.resolve("rdf2rdb"));
    }

    @SuppressWarnings("unchecked") // Maven's API predates generics.
    private Executions executions(PluginDescriptor plugin) {
        Plugin declared = project().getPlugin(plugin.getPluginLookupKey());
        return new Executions(
                execution().getExecutionId(),
                declared == null
                        ? List.of()
                        : List.copyOf(declared.getExecutionsAsMap().keySet()),
                (Map<Object, Object>) getPluginContext());
    }

    /** A snapshot keeps its version when its code changes, so its jars' dates count too. */
    private static String buildOf(PluginDescriptor plugin) {
        if (!plugin.getVersion().endsWith("SNAPSHOT") || plugin.getArtifacts() == null) {
            return plugin.getVersion();
        }
        return plugin.getArtifacts().stream()
                .filter(artifact -> artifact.getGroupId().equals(plugin.getGroupId()))
                .map(artifact -> String.valueOf(artifact.getFile().lastModified()))
                .collect(Collectors.joining(" ", plugin.getVersion() + " ", ""));
    }

    private void addResources(String directory) {
        if (project().getResources().stream().noneMatch(resource -> directory.equals(resource.getDirectory()))) {
            Resource resource = new Resource();
            resource.setDirectory(directory);
            resource.setFiltering(false);
            project().addResource(resource);
        }
    }
}
