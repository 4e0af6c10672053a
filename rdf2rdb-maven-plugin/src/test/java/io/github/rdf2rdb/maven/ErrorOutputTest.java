package io.github.rdf2rdb.maven;

import static org.mockito.Mockito.doReturn;

import io.github.rdf2rdb.maven.testing.GoldenFiles;
import java.util.Set;
import javax.inject.Inject;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.Settings;
import org.junit.jupiter.api.Test;

@MojoTest
class ErrorOutputTest extends GoalFixture {
    private final StringBuilder transcript = new StringBuilder();

    @Inject
    private MojoExecution execution;

    /** Notes the failure that the parameters cause, and then puts them right. */
    private void fail(AbstractMojo mojo, String wrong, String right) throws Exception {
        transcript
                .append("# ")
                .append(wrong)
                .append('\n')
                .append(failure(configure(mojo, wrong)).strip())
                .append("\n\n");
        configure(mojo, right);
    }

    private void fail(AbstractMojo mojo, String parameter, String wrong, String right) throws Exception {
        String element = "<" + parameter + ">%s</" + parameter + ">";
        fail(mojo, element.replace("%s", wrong), element.replace("%s", right));
    }

    @Test
    @InjectMojo(goal = "generate")
    void generateSaysWhatIsWrongAndHowToFixIt(GenerateMojo mojo) throws Exception {
        doReturn("default").when(execution).getExecutionId();
        execution.getMojoDescriptor().getPluginDescriptor().setVersion("1.2.3");
        turtle("zoo.ttl", ":a a :Cat .");
        turtle("broken.ttl", ":a a ; .");
        fail(mojo, "<!-- no src/main/rdf -->", "");
        fail(mojo, "sources", "broken.ttl", "zoo.ttl");
        fail(mojo, "packageName", "org.example.my-zoo.new", "zoo");
        fail(mojo, "name", "city zoo", "Zoo");
        fail(mojo, "baseIri", "data/", "https://example.org/");
        fail(mojo, "encoding", "ansi", "UTF-8");
        fail(mojo, "layout", "flat", "default");
        fail(mojo, "outlierShare", "5", "0");
        fail(mojo, "contexts", "https://schema.org", "<none/>");
        fail(mojo, "renames", "Cat=Lion,Cat=Tiger", "Cat=Lion");
        fail(mojo, "tables", "Catt", "Cat");
        project.setArtifacts(Set.of());
        fail(mojo, "<!-- no runtime dependency -->", "");
        GoldenFiles.assertMatches("errors/generate.txt", transcript.toString().strip() + "\n");
    }

    @Test
    @InjectMojo(goal = "export")
    void exportSaysWhatIsWrongAndHowToFixIt(ExportMojo mojo) throws Exception {
        Server server = new Server();
        server.setId("reporting");
        server.setPassword("{not encrypted by Maven}");
        Settings settings = new Settings();
        settings.addServer(server);
        doReturn(settings).when(session).getSettings();
        write("notes.db", "These are notes, and not a database.");
        fail(mojo, "<!-- no database -->", "<database>zoo.db</database>");
        fail(mojo, "<!-- no output -->", "");
        fail(mojo, "output", "zoo.csv", "zoo.ttl");
        fail(mojo, "database", "missing.db", "zoo.db");
        fail(mojo, "database", "notes.db", "zoo.db");
        fail(mojo, "database", "postgres://keeper:s3cret@localhost/zoo", "zoo.db");
        fail(mojo, "serverId", "zoo", "reporting");
        System.setProperty(
                "settings.security", folder.resolve("no-settings-security.xml").toString());
        try {
            fail(mojo, "<!-- a password that is not encrypted as it claims -->", "");
        } finally {
            System.clearProperty("settings.security");
        }
        GoldenFiles.assertMatches("errors/export.txt", transcript.toString().strip() + "\n");
    }
}
