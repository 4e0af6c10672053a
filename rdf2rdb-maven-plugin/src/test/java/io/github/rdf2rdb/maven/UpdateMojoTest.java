package io.github.rdf2rdb.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@MojoTest
class UpdateMojoTest extends GoalFixture {
    private static final String DATA = "src/main/rdf/zoo.ttl";
    private static final String DATABASE = "<database>zoo.db</database>";
    private static final String CONFLICT =
            "cat 1 <http://example.org/a>: the source set name to 'Theirs', and the application to 'Mine'";

    private UpdateMojo update;

    @BeforeEach
    void renameACatOnBothSides(
            @InjectMojo(goal = "load") LoadMojo load, @InjectMojo(goal = "update") UpdateMojo updateMojo)
            throws Exception {
        update = configure(updateMojo, DATABASE);
        turtle(DATA, ":a a :Cat ; :name 'A' .");
        run(configure(load, DATABASE));
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("zoo.db"));
                Statement statement = connection.createStatement()) {
            statement.execute("UPDATE cat SET name = 'Mine'");
        }
        turtle(DATA, ":a a :Cat ; :name 'Theirs' ; :age 3 .");
    }

    @Test
    void aConflictFailsTheGoalUntilASideIsChosen() throws Exception {
        assertThat(failure(update)).contains("1 conflict, and changed nothing", CONFLICT, "onConflict");
        assertThat(run(configure(update, "<onConflict>keep</onConflict>")))
                .contains("WARNING Conflict, settled for the application: " + CONFLICT, "0 added, 1 changed");
        assertThat(run(update)).contains("Up to date");
    }

    @Test
    void aDryRunPrintsTheCountsTheConflictsAndTheMigrationAndLeavesTheFileAsItWas() throws Exception {
        byte[] before = Files.readAllBytes(folder.resolve("zoo.db"));

        assertThat(run(configure(update, "<dryRun>true</dryRun>")))
                .contains(CONFLICT, "ALTER TABLE \"cat\" ADD COLUMN \"age\" INTEGER;", "0 added, 1 changed");

        assertThat(folder.resolve("zoo.db")).hasBinaryContent(before);
    }

    @Test
    void aMissingDatabaseIsNotCreated() throws Exception {
        assertThat(failure(configure(update, "<database>typo.db</database>"))).contains("typo.db");
        assertThat(folder.resolve("typo.db")).doesNotExist();
    }

    @Test
    void anUnknownChoiceIsRefused() throws Exception {
        assertThat(failure(configure(update, "<onConflict>mine</onConflict>")))
                .contains("onConflict", "mine", "fail", "keep", "overwrite");
    }
}
