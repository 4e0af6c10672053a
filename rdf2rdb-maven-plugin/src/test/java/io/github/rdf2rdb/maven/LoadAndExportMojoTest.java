package io.github.rdf2rdb.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.doReturn;

import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sonatype.plexus.components.cipher.DefaultPlexusCipher;

@MojoTest
class LoadAndExportMojoTest extends GoalFixture {
    private static final String NAME = "<http://example.org/a> <http://example.org/name> \"Tom\" .";

    private LoadMojo load;
    private ExportMojo export;

    @BeforeEach
    void startWithoutAPom(@InjectMojo(goal = "load") LoadMojo load, @InjectMojo(goal = "export") ExportMojo export)
            throws Exception {
        project.setFile(null);
        doReturn(folder.toString()).when(session).getExecutionRootDirectory();
        write("cats.nt", NAME);
        this.load = configure(load, "<sources>cats.nt</sources><database>zoo.db</database>");
        this.export = configure(export, "<database>jdbc:sqlite:zoo.db</database><output>out/zoo.nt</output>");
    }

    private Schema schema() throws Exception {
        try (Connection connection = JdbcUrl.of(folder.resolve("zoo.db")).connect()) {
            return OwnTables.readSchema(connection);
        }
    }

    @Test
    void exportsWhatWasLoadedWithPathsRelativeToWhereMavenRuns() throws Exception {
        assertThat(run(load)).containsSubsequence("Read 1 triple", "PROJECT/zoo.db", "Report: PROJECT/zoo-report.html");
        assertThat(run(export)).startsWith("Wrote 1 triple in").endsWith("PROJECT/out/zoo.nt");
        assertThat(folder.resolve("out/zoo.nt")).hasContent(NAME);
    }

    @Test
    void overwritesADatabaseOnlyWhenTold() throws Exception {
        run(load);
        byte[] before = Files.readAllBytes(folder.resolve("zoo.db"));
        write("cats.nt", NAME.replace("Tom", "Felix"));
        assertThat(failure(load)).contains("PROJECT/zoo.db", "overwrite");
        assertThat(folder.resolve("zoo.db")).hasBinaryContent(before);

        run(configure(load, "<overwrite>true</overwrite>"));
        run(export);
        assertThat(folder.resolve("out/zoo.nt")).content().contains("Felix");
    }

    @Test
    void takesSettingsFromTheCommandLineAsListsWithCommas() throws Exception {
        turtle("data/a.ttl", ":a a :Cat ; :name 'Tom'@en, 'Thomas'@fr ; :age 3 ; :secret 1 .");
        turtle("data/b.txt", ":b a :Fish . <c> a :Dog .");
        configure(load, """
                <sources>data/*.{ttl,txt}</sources>
                <baseIri>https://zoo.example/</baseIri>
                <renames>http://example.org/Cat=Lion, age=years</renames>
                <excludeProperties>secret</excludeProperties>
                <excludeClasses><class>Fish</class><class/></excludeClasses>
                <includeLanguages>en</includeLanguages>
                <multiValued>age</multiValued>
                <layout>per-class</layout>
                <threads>1</threads>""");
        run(load);
        assertThat(schema().tables()).extracting(Table::name).containsOnly("lion", "dog");
        assertThat(schema().table("lion").fields())
                .extracting(field -> field.name() + (field.multiValued() ? "[]" : ""))
                .containsOnly("name", "years[]");
        assertThat(schema().table("lion").fields()).extracting(Field::property).contains("http://example.org/age");
        run(export);
        assertThat(folder.resolve("out/zoo.nt")).content().contains("<https://zoo.example/c>");
    }

    @Test
    void logsInWithAnEncryptedPasswordFromTheSettingsAndNeverLogsIt() throws Exception {
        String admin = Engine.POSTGRESQL.newDatabase(folder);
        DefaultPlexusCipher cipher = new DefaultPlexusCipher();
        Path security = write(
                "settings-security.xml",
                "<settingsSecurity><master>" + cipher.encryptAndDecorate("master", "settings.security")
                        + "</master></settingsSecurity>");
        Server server = new Server();
        server.setId("zoo");
        server.setUsername("keeper");
        server.setPassword(cipher.encryptAndDecorate("s3cret", "master"));
        Settings settings = new Settings();
        settings.addServer(server);
        doReturn(settings).when(session).getSettings();
        String url = admin.replaceFirst("\\?.*", "");
        String login =
                "<database>" + admin.replace("user=postgres", "password=s3cret").replace("&", "&amp;")
                        + "</database><serverId>zoo</serverId>";

        System.setProperty("settings.security", security.toString());
        try (Connection connection = JdbcUrl.of(admin).connect();
                Statement sql = connection.createStatement()) {
            sql.execute("CREATE ROLE keeper LOGIN SUPERUSER PASSWORD 's3cret'");
            assertThat(load.login(url, "zoo").password()).isEqualTo("s3cret");
            assertThat(run(configure(load, login)) + run(configure(export, login)))
                    .contains(url)
                    .doesNotContain("s3cret");
            try (ResultSet owner =
                    sql.executeQuery("SELECT tableowner FROM pg_tables WHERE schemaname = current_schema()")) {
                assertThat(owner.next()).isTrue();
                assertThat(owner.getString(1)).isEqualTo("keeper");
            }
        } finally {
            System.clearProperty("settings.security");
        }
        assertThat(folder.resolve("out/zoo.nt")).hasContent(NAME);
    }
}
