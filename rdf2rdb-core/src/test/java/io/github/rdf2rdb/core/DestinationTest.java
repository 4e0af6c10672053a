package io.github.rdf2rdb.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.testing.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DestinationTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aDatabaseIsReplacedOnlyWhenThatIsAskedFor(Engine engine) {
        Loaded db = Loaded.turtle(engine, folder, ":a a :Cat, :Pet ; :toy :a, :b . :b a :Cat ; :toy :a .");
        Converter dogs = Converter.from(Loaded.write(folder, ":a a :Dog ."));

        assertThatThrownBy(() -> dogs.into(db.url()))
                .hasMessageContaining("exists already")
                .hasMessageContaining("overwrite");
        assertThat(db.count("cat")).isEqualTo(2);

        Loaded.of(dogs.overwrite(true), db.url()).assertExports(":a a :Dog .");
        assertThatThrownBy(() -> db.count("cat")).hasCauseInstanceOf(SQLException.class);
    }

    @Test
    void aSyntaxErrorLeavesTheDatabaseAndNoOtherFile() throws IOException {
        Loaded db = Loaded.turtle(Engine.SQLITE, folder, ":a a :Cat .");
        Converter broken = Converter.from(Loaded.write(folder, ":a a :Dog ;\n  :name ] ."))
                .overwrite(true)
                .tempDirectory(folder);

        assertThatThrownBy(() -> broken.into(db.url())).hasMessageContaining("data.ttl:5:9");

        db.assertExports(":a a :Cat .");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).hasSize(2);
        }
    }

    @Test
    void aUsersOwnViewStopsAnOverwriteOnAServer() {
        Loaded db = Loaded.turtle(Engine.POSTGRESQL, folder, ":a a :Cat .");
        db.sql("CREATE VIEW mine AS SELECT * FROM cat");
        Converter dogs = Converter.from(Loaded.write(folder, ":a a :Dog .")).overwrite(true);

        assertThatThrownBy(() -> dogs.into(db.url() + "&password=secret"))
                .hasMessageContaining("view mine")
                .hasMessageNotContaining("secret");

        db.assertExports(":a a :Cat .");
    }

    @Test
    void anEmptyFileAndAMissingFolderAreFineDestinations() throws IOException {
        Converter converter = Converter.from(Loaded.write(folder, ":a a :Cat ."));

        assertThat(converter
                        .into("jdbc:sqlite:" + Files.createFile(folder.resolve("empty.db")))
                        .triples())
                .isEqualTo(1);
        assertThat(converter
                        .into(folder.resolve("new folder/why?.db").toString())
                        .triples())
                .isEqualTo(1);
    }

    @Test
    void theLogIsAFewLines() {
        List<String> lines = new ArrayList<>();

        Converter.from(Loaded.write(folder, ":a a :Cat ; :toy 'x', 'y' ."))
                .log(lines::add)
                .into(folder.resolve("cats.db").toString());

        lines.removeIf(line -> line.endsWith("/s"));
        assertThat(lines).hasSize(2).first().isEqualTo("Read 3 triples from 1 file");
        assertThat(lines.get(1))
                .startsWith("Made 1 entity table, 1 link table and 0 views in ")
                .endsWith("cats.db");
    }
}
