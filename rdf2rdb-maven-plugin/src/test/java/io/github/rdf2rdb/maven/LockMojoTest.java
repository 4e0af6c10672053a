package io.github.rdf2rdb.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.doReturn;

import javax.inject.Inject;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.plugin.MojoExecution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@MojoTest
class LockMojoTest extends GoalFixture {
    private static final String DATA = "src/main/rdf/zoo.ttl";
    private static final String CAT = "target/generated-sources/rdf2rdb/org/example/zoo/Cat.java";
    private static final String TWO_NAMES = ":a a :Cat ; :name 'A', 'B' .";

    @Inject
    private MojoExecution execution;

    private GenerateMojo generate;
    private LockMojo lock;

    @BeforeEach
    void buildACat(
            @InjectMojo(goal = "generate") GenerateMojo generateMojo, @InjectMojo(goal = "lock") LockMojo lockMojo)
            throws Exception {
        generate = generateMojo;
        lock = lockMojo;
        doReturn("default").when(execution).getExecutionId();
        turtle(DATA, ":a a :Cat ; :name 'A' .");
        run(generate);
    }

    @Test
    void withoutALockAChangedApiIsAnnounced() throws Exception {
        turtle(DATA, TWO_NAMES);

        assertThat(run(generate))
                .contains("WARNING The generated API has changed", "field cat.name was String and is List<String>");
    }

    @Test
    void aSecondValueFailsTheBuildUntilTheLockIsRenewed() throws Exception {
        run(lock);
        turtle(DATA, TWO_NAMES);

        assertThat(failure(generate)).contains("zoo.ttl:2:", "\"B\" is a second value for cat.name", "rdf2rdb:lock");
        assertThat(folder.resolve(CAT)).content().doesNotContain("List<String> getName()");

        assertThat(run(lock)).contains("field cat.name was String and is List<String>");
        assertThat(run(generate)).doesNotContain("WARNING");
        assertThat(folder.resolve(CAT)).content().contains("List<String> getName()");
    }

    @Test
    void aSecondValueCanBeKeptAsAStatement() throws Exception {
        run(lock);
        turtle(DATA, TWO_NAMES);

        assertThat(run(configure(generate, "<onMisfit>keep</onMisfit>"))).contains("kept in _statement");
        assertThat(folder.resolve(CAT)).content().contains(" String getName()");
    }

    @Test
    void frozenNeedsALockAndRefusesAdditions() throws Exception {
        assertThat(failure(configure(generate, "<frozen>true</frozen>"))).contains("there is no lock file");
        run(lock);
        turtle(DATA, ":a a :Cat ; :name 'A' . :b a :Dog .");

        assertThat(failure(generate)).contains("table dog is new");
    }
}
