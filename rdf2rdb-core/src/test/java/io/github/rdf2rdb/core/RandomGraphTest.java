package io.github.rdf2rdb.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.testing.Engine;
import io.github.rdf2rdb.testing.RandomGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.commons.io.file.PathUtils;

class RandomGraphTest {
    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("graphs");
    }

    @AfterProperty
    void deleteFolder() throws IOException {
        PathUtils.deleteDirectory(folder);
    }

    @Provide
    Arbitrary<List<String>> graphs() {
        return Arbitraries.randomValue(RandomGraphs::next);
    }

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void anyGraphSurvivesAndItsOrderChangesNothing(@ForAll("graphs") List<String> triples) {
        List<String> shuffled = new ArrayList<>(triples);
        Collections.shuffle(shuffled, new Random(triples.size()));

        Loaded db =
                Loaded.turtle(Engine.SQLITE, folder, String.join("\n", triples)).assertSoundSqlite();
        Loaded other = Loaded.turtle(Engine.SQLITE, folder, String.join("\n", shuffled), same -> same);

        assertThat(other.schema()).isEqualTo(db.schema());
        String ids = "SELECT * FROM _resource WHERE iri LIKE 'http%' ORDER BY iri";
        assertThat(other.sql(ids)).isEqualTo(db.sql(ids));
    }

    @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
    void anyGraphSurvivesInPostgresql(@ForAll("graphs") List<String> triples) {
        Loaded db = Loaded.turtle(Engine.POSTGRESQL, folder, String.join("\n", triples));

        assertThat(db.sql("SELECT iri FROM _resource GROUP BY iri HAVING count(*) > 1"))
                .isEmpty();
    }
}
