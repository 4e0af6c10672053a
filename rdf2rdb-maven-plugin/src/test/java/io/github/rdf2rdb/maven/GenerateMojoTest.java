package io.github.rdf2rdb.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.mockito.Mockito.doReturn;

import io.github.rdf2rdb.maven.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoExecution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@MojoTest
class GenerateMojoTest extends GoalFixture {
    private static final String DATA = "src/main/rdf/zoo.ttl";
    private static final String SOURCES = "target/generated-sources/rdf2rdb";
    private static final String RESOURCES = "target/generated-resources/rdf2rdb";
    private static final String PACKAGE = SOURCES + "/org/example/zoo";
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    @Inject
    private MojoExecution execution;

    private GenerateMojo mojo;

    @BeforeEach
    void startWithACat(@InjectMojo(goal = "generate") GenerateMojo injected) throws IOException {
        mojo = injected;
        executionId("default");
        turtle(DATA, ":a a :Cat .");
    }

    private void executionId(String id) {
        doReturn(id).when(execution).getExecutionId();
    }

    private void declareExecutions(String... ids) {
        Plugin plugin = new Plugin();
        plugin.setGroupId("io.github.rdf2rdb");
        plugin.setArtifactId("rdf2rdb-maven-plugin");
        for (String id : ids) {
            PluginExecution declared = new PluginExecution();
            declared.setId(id);
            plugin.addExecution(declared);
        }
        project.getBuild().setPlugins(List.of(plugin));
        project.getBuild().flushPluginMap();
    }

    private String[] list(String path) {
        return folder.resolve(path).toFile().list();
    }

    /** The date of each file under target. */
    private Map<Path, FileTime> dates() throws IOException {
        Map<Path, FileTime> dates = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder.resolve("target"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                dates.put(file, Files.getLastModifiedTime(file));
            }
        }
        return dates;
    }

    /** Backdates all output, so that any write shows. */
    private Map<Path, FileTime> backdate() throws IOException {
        for (Path file : dates().keySet()) {
            Files.setLastModifiedTime(file, LONG_AGO);
        }
        return dates();
    }

    @Test
    void needsNoConfigurationAndSaysWhatItMade() throws Exception {
        assertThat(run(mojo))
                .containsSubsequence(
                        "Generating, because there is no earlier output",
                        "Read 1 triple",
                        "1 entity table",
                        ": " + RESOURCES + "/org/example/zoo/zoo.db",
                        "Report: target/rdf2rdb/report.html",
                        "Sources: org.example.zoo.ZooDatabase in " + SOURCES)
                .doesNotContain(".tmp");
        assertThat(list(PACKAGE)).containsOnly("Cat.java", "CatDao.java", "CatFields.java", "ZooDatabase.java");
        assertThat(list(RESOURCES + "/org/example/zoo")).containsOnly("zoo.db", "zoo.schema.json");
    }

    @Test
    void aSecondBuildChangesNoFileAndStillAddsTheOutputToTheBuild() throws Exception {
        run(mojo);
        Map<Path, FileTime> before = backdate();
        project.getCompileSourceRoots().clear();
        project.getResources().clear();
        turtle(DATA, ":a a :Cat .");

        assertThat(run(mojo)).isEqualTo("org.example.zoo.ZooDatabase is up to date");
        assertThat(dates()).isEqualTo(before);
        assertThat(project.getCompileSourceRoots())
                .containsExactly(folder.resolve(SOURCES).toString());
        assertThat(project.getResources())
                .extracting(Resource::getDirectory, Resource::isFiltering)
                .containsExactly(tuple(folder.resolve(RESOURCES).toString(), false));
    }

    @Test
    void newRowsRewriteTheDatabaseAndNoSource() throws Exception {
        run(mojo);
        backdate();
        turtle(DATA, ":a a :Cat . :b a :Cat .");
        run(mojo);
        assertThat(dates()).allSatisfy((file, date) -> {
            if (file.toString().matches(".*\\.(java|db)")) {
                assertThat(date.equals(LONG_AGO))
                        .as("%s is kept", file)
                        .isEqualTo(file.toString().endsWith(".java"));
            }
        });
    }

    @Test
    void removesItsOwnLeftoversAndNobodyElses() throws Exception {
        run(mojo);
        Path keep = write(PACKAGE + "/Keep.java", "package org.example.zoo; class Keep {}");
        Javac.compile(List.of(folder.resolve(SOURCES)), folder.resolve("target/classes"));
        Path database = write("target/classes/org/example/zoo/zoo.db", "a copy");
        Path date = Files.setLastModifiedTime(folder.resolve(DATA), LONG_AGO);
        run(mojo);
        // The same size and date: only the content tells.
        turtle(DATA, ":a a :Dog .");
        Files.setLastModifiedTime(date, LONG_AGO);

        assertThat(run(mojo)).contains("because " + DATA + " has changed");
        assertThat(list(PACKAGE))
                .containsOnly("Dog.java", "DogDao.java", "DogFields.java", "ZooDatabase.java", "Keep.java");
        assertThat(list("target/classes/org/example/zoo")).containsOnly("ZooDatabase.class", "Keep.class", "zoo.db");
        assertThat(keep).hasContent("package org.example.zoo; class Keep {}");

        run(configure(mojo, "<packageName>pets</packageName>"));
        assertThat(list(PACKAGE)).containsOnly("Keep.java");
        assertThat(list(RESOURCES)).containsOnly("pets");
        assertThat(database).doesNotExist();
    }

    @Test
    void regeneratesForEachKindOfChangeAndSaysWhy() throws Exception {
        run(mojo);
        assertThat(run(configure(mojo, "<renames>Cat=Lion</renames>")))
                .contains("because the setting renames has changed");
        Path birds = turtle("src/main/rdf/birds.ttl", ":b a :Owl .");
        assertThat(run(mojo)).contains("because src/main/rdf/birds.ttl is new");
        Files.delete(birds);
        assertThat(run(mojo)).contains("because src/main/rdf/birds.ttl is no longer an input");
        Path lion = folder.resolve(PACKAGE + "/Lion.java");
        String source = Files.readString(lion);
        Files.delete(lion);
        assertThat(run(mojo)).contains("because " + PACKAGE + "/Lion.java is missing");
        Files.writeString(lion, "edited");
        assertThat(run(mojo)).contains("because " + PACKAGE + "/Lion.java was edited");
        assertThat(lion).hasContent(source);
        execution.getMojoDescriptor().getPluginDescriptor().setVersion("98");
        assertThat(run(mojo)).contains("because the plugin's version has changed");
        write("target/rdf2rdb/default.state", "output.x = \\u12");
        assertThat(run(mojo)).contains("because there is no earlier output");
    }

    @Test
    void readsALargeInputAgainWhenItsDateMovesButConvertsOnlyIfItsContentDoes() throws Exception {
        String padding = ("#" + " ".repeat(1000) + "\n").repeat(5000);
        Path data = turtle(DATA, padding + ":a a :Cat .");
        run(mojo);
        Files.setLastModifiedTime(data, LONG_AGO);
        assertThat(run(mojo)).endsWith("is up to date");
        turtle(DATA, padding + ":a a :Dog .");
        assertThat(run(mojo)).contains("because " + DATA + " has changed");
    }

    @Test
    void warnsOfAFileInTheFolderThatIsNotRdf() throws Exception {
        write("src/main/rdf/feeding.csv", "cat,fish");
        assertThat(run(mojo)).contains("WARNING PROJECT/src/main/rdf/feeding.csv: skipped");
    }

    @Test
    void followsAMappedContext() throws Exception {
        write("data.jsonld", """
                {"@context": "https://example.org/context?v=1", "@id": "http://example.org/a", "@type": "Pet"}""");
        String context = """
                {"@context": {"Pet": "http://example.org/%s"}}""";
        write("context.json", context.formatted("Cat"));
        run(configure(mojo, """
                <sources>data.jsonld</sources>
                <contexts><context>https://example.org/context?v=1=context.json</context></contexts>"""));
        write("context.json", context.formatted("Dog"));
        assertThat(run(mojo)).contains("because context.json has changed");
        assertThat(list(PACKAGE)).contains("Dog.java");
    }

    @Test
    void aFailureLeavesThePreviousOutputAndNoTemporaryFile() throws Exception {
        run(mojo);
        Map<Path, FileTime> before = backdate();
        turtle(DATA, ":a a :Dog .\n:b a ; .");
        assertThat(failure(mojo)).contains("zoo.ttl:3:6");
        assertThat(failure(mojo)).as("the next build fails too").contains("zoo.ttl:3:6");
        assertThat(dates()).isEqualTo(before);
        assertThat(list("target/rdf2rdb")).noneMatch(name -> name.endsWith(".tmp"));
    }

    @Test
    void neverOverwritesASourceThatTheUserWrote() throws Exception {
        Path own = write("src/main/java/org/example/zoo/CatDao.java", "class CatDao {}");
        assertThat(failure(configure(mojo, "<outputDirectory>src/main/java</outputDirectory>")))
                .contains("CatDao.java was not generated");
        assertThat(own).hasContent("class CatDao {}");
        assertThat(list("src/main/java/org/example/zoo")).containsOnly("CatDao.java");
    }

    @Test
    void twoExecutionsShareAPackageButNoFile(@InjectMojo(goal = "generate") GenerateMojo second) throws Exception {
        declareExecutions("default", "birds");
        turtle("birds.ttl", ":b a :Owl .");
        run(mojo);
        executionId("birds");
        configure(second, "<sources>birds.ttl</sources><name>Birds</name>").setPluginContext(mojo.getPluginContext());
        assertThat(runInSameBuild(second)).contains("Report: target/rdf2rdb/birds-report.html");
        assertThat(list(PACKAGE)).contains("Cat.java", "ZooDatabase.java", "Owl.java", "BirdsDatabase.java");

        turtle("birds.ttl", ":b a :Cat ; :wings 2 .");
        assertThatThrownBy(() -> runInSameBuild(second))
                .hasMessage("The executions 'default' and 'birds' both write " + PACKAGE
                        + "/Cat.java. Give each its own packageName");
        executionId("default");
        assertThat(run(mojo)).endsWith("is up to date");

        declareExecutions("default");
        run(mojo);
        assertThat(list(PACKAGE)).containsOnly("Cat.java", "CatDao.java", "CatFields.java", "ZooDatabase.java");
    }

    @Test
    void aRenamedExecutionKeepsItsFiles() throws Exception {
        run(mojo);
        executionId("Animals / all");
        run(mojo);
        assertThat(list(PACKAGE)).contains("Cat.java");
        assertThat(run(mojo)).endsWith("is up to date");
    }

    @Test
    void skipsOnRequestAndInAParentWithoutData() throws Exception {
        assertThat(run(configure(mojo, "<skip>true</skip>"))).startsWith("Skipped");
        project.setPackaging("pom");
        project.setFile(folder.resolve("parent/pom.xml").toFile());
        assertThat(run(configure(mojo, "<skip>false</skip><sources>data</sources>")))
                .startsWith("Skipped");
        assertThat(folder.resolve("target")).doesNotExist();
    }

    @Test
    void warnsOfARuntimeOlderThanThePlugin() throws Exception {
        project.setArtifacts(Set.of(runtime("0.0.1")));
        assertThat(run(mojo)).contains("WARNING rdf2rdb-runtime 0.0.1 is older than the plugin");
    }
}
