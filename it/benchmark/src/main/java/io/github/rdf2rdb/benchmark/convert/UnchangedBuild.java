package io.github.rdf2rdb.benchmark.convert;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import io.github.rdf2rdb.benchmark.Medians;
import io.github.rdf2rdb.benchmark.Medians.Outcome;
import io.github.rdf2rdb.benchmark.Processes;
import io.github.rdf2rdb.benchmark.Results;
import io.github.rdf2rdb.benchmark.Suite;
import io.github.rdf2rdb.benchmark.Workbench;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Times a build of the million triples in which nothing has changed, beside one that skips the plugin. */
public final class UnchangedBuild implements Suite {
    private static final double ALLOWED_SECONDS = 0.3;
    private static final List<String> MODULES =
            List.of("rdf2rdb-runtime", "rdf2rdb-graph", "rdf2rdb-core", "rdf2rdb-server", "rdf2rdb-maven-plugin");

    private final Path checkout = Path.of(System.getProperty("benchmark.project", "."));
    private final String version = System.getProperty("benchmark.version", "");

    @Override
    public void run(Workbench bench) throws Exception {
        Path project = Files.createDirectories(bench.file("consumer"));
        install(project.resolve("repository"));
        Files.writeString(project.resolve("pom.xml"), pom(bench.bsbm("nt")));
        build(project, false);
        double[] seconds =
                Medians.ofEqualPeers(2 * bench.runs(), () -> build(project, false), () -> build(project, true));
        double extra = seconds[0] - seconds[1];
        bench.results()
                .add(
                        "`generate` when nothing changed",
                        Results.figure(seconds[0], "s"),
                        "with `skip`: " + Results.figure(seconds[1], "s"),
                        Results.figure(extra, "s more"),
                        "at most " + ALLOWED_SECONDS + " s more",
                        extra <= ALLOWED_SECONDS);
    }

    /** The answer is when the output last changed, which no measured build may move. */
    private static Outcome build(Path project, boolean skip) throws IOException, InterruptedException {
        Path maven = Path.of(
                System.getProperty("benchmark.maven", ""), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd");
        ProcessBuilder command = new ProcessBuilder(
                        maven.toString(),
                        "--batch-mode",
                        "--quiet",
                        "-Dmaven.repo.local=" + project.resolve("repository"),
                        "-Drdf2rdb.skip=" + skip,
                        "generate-sources")
                .directory(project.toFile());
        // Without this the consumer would take the options in the checkout's .mvn folder.
        command.environment().put("MAVEN_BASEDIR", project.toString());
        command.environment().remove("MAVEN_OPTS");
        double seconds = Processes.run(command).figure();
        try (Stream<Path> output = Files.walk(project.resolve("target"))) {
            return new Outcome(
                    seconds,
                    output.filter(Files::isRegularFile)
                            .mapToLong(file -> file.toFile().lastModified())
                            .max());
        }
    }

    /** Puts this build's jars into a repository of the consumer's own, and leaves the user's as it is. */
    private void install(Path repository) throws IOException {
        install(repository, "rdf2rdb-parent", checkout.resolve("pom.xml"), ".pom");
        for (String module : MODULES) {
            Path folder = checkout.resolve(module);
            install(repository, module, folder.resolve("pom.xml"), ".pom");
            install(repository, module, folder.resolve("target/" + module + "-" + version + ".jar"), ".jar");
        }
    }

    private void install(Path repository, String artifact, Path file, String extension) throws IOException {
        Path folder = Files.createDirectories(repository.resolve("io/github/rdf2rdb/" + artifact + "/" + version));
        Files.copy(file, folder.resolve(artifact + "-" + version + extension), REPLACE_EXISTING);
    }

    private String pom(Path source) {
        String repository = "<id>built</id><url>"
                + Path.of(System.getProperty("benchmark.repository", "")).toUri()
                + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases><snapshots><enabled>false</enabled></snapshots>";
        return """
                <project xmlns="http://maven.apache.org/POM/4.0.0">
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>org.example</groupId>
                  <artifactId>shop</artifactId>
                  <version>1</version>
                  <repositories><repository>REPOSITORY</repository></repositories>
                  <pluginRepositories><pluginRepository>REPOSITORY</pluginRepository></pluginRepositories>
                  <dependencies>
                    <dependency>
                      <groupId>io.github.rdf2rdb</groupId>
                      <artifactId>rdf2rdb-runtime</artifactId>
                      <version>VERSION</version>
                    </dependency>
                  </dependencies>
                  <build>
                    <plugins>
                      <plugin>
                        <groupId>io.github.rdf2rdb</groupId>
                        <artifactId>rdf2rdb-maven-plugin</artifactId>
                        <version>VERSION</version>
                        <configuration><sources><source>SOURCE</source></sources></configuration>
                        <executions><execution><goals><goal>generate</goal></goals></execution></executions>
                      </plugin>
                    </plugins>
                  </build>
                </project>
                """.replace("VERSION", version)
                .replace("REPOSITORY", repository)
                .replace("SOURCE", "../" + source.getFileName());
    }
}
