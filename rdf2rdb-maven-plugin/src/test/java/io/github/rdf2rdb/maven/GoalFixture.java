package io.github.rdf2rdb.maven;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.BasicComponentConfigurator;
import org.codehaus.plexus.configuration.xml.XmlPlexusConfiguration;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs goals in a project {@code org.example:zoo} that lies in a temporary folder. For tests with {@code @MojoTest}. */
abstract class GoalFixture {
    private static final String PREFIXES = "@prefix : <http://example.org/> .\n";

    @TempDir
    Path folder;

    @Inject
    MavenProject project;

    @Inject
    MavenSession session;

    @BeforeEach
    void moveTheProjectIntoTheFolder() {
        project.setGroupId("org.example");
        project.setArtifactId("zoo");
        project.setFile(folder.resolve("pom.xml").toFile());
        project.getBuild().setDirectory(folder.resolve("target").toString());
        project.getBuild().setOutputDirectory(folder.resolve("target/classes").toString());
        project.getBuild().setResources(new ArrayList<>());
        project.setArtifacts(Set.of(runtime("99")));
    }

    static Artifact runtime(String version) {
        return new DefaultArtifact(
                "io.github.rdf2rdb", "rdf2rdb-runtime", version, "compile", "jar", "", new DefaultArtifactHandler());
    }

    Path write(String path, String text) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    Path turtle(String path, String triples) throws IOException {
        return write(path, PREFIXES + triples);
    }

    /** Sets parameters as a pom's {@code configuration} element would. They stay set for later runs. */
    static <M extends AbstractMojo> M configure(M mojo, String parameters) throws Exception {
        var xml = Xpp3DomBuilder.build(new StringReader("<configuration>" + parameters + "</configuration>"));
        new BasicComponentConfigurator().configureComponent(mojo, new XmlPlexusConfiguration(xml), null);
        return mojo;
    }

    /** Runs the goal in a new build, and returns its log. */
    String run(AbstractMojo mojo) throws Exception {
        mojo.setPluginContext(new HashMap<>());
        return runInSameBuild(mojo);
    }

    String runInSameBuild(AbstractMojo mojo) throws Exception {
        List<String> lines = new ArrayList<>();
        mojo.setLog(new SystemStreamLog() {
            @Override
            public void debug(Throwable error) {}

            @Override
            public synchronized void info(CharSequence line) {
                lines.add(line.toString());
            }

            @Override
            public void warn(CharSequence line) {
                info("WARNING " + line);
            }
        });
        mojo.execute();
        return portable(String.join("\n", lines));
    }

    /** Runs a goal that must fail, and returns its message. */
    String failure(AbstractMojo mojo) {
        MojoFailureException failure = catchThrowableOfType(MojoFailureException.class, () -> run(mojo));
        if (failure == null || failure.getCause() != null) {
            throw new AssertionError("Expected a failure with a message alone", failure);
        }
        return portable(failure.getMessage());
    }

    private String portable(String text) {
        return text.replace(folder.toString(), "PROJECT").replace('\\', '/');
    }
}
