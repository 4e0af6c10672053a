package io.github.rdf2rdb.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Databases in use hold these values. If one changes, their next update takes unchanged data for changed. */
class StoredChecksumsTest {
    @TempDir
    Path folder;

    /** The expected bytes were worked out from the format's description, with other CRC implementations. */
    @Test
    void loadedHasTheBytesOfFormat1() {
        Loaded db = Loaded.turtle(
                Engine.SQLITE, folder, ":a a :Cat ; :name 'Zoë'@en ; :naps ( 01 2 ) ; :says <<( :a :p 'x' )>> .");
        String properties = """
                http://example.org/name
                http://example.org/naps
                http://example.org/says
                http://www.w3.org/1999/02/22-rdf-syntax-ns#first
                http://www.w3.org/1999/02/22-rdf-syntax-ns#rest
                http://www.w3.org/1999/02/22-rdf-syntax-ns#type""";

        assertThat(db.sql("SELECT part, lower(hex(checksums)) FROM _loaded ORDER BY part"))
                .containsExactly(
                        "0|" + HexFormat.of().formatHex(properties.getBytes(UTF_8)),
                        "1|" + "470daefa60bd47fe04" + "00615aece95d" + "01be32068f0b" + "021c4d08aa0b"
                                + "0547e5274600");
    }

    @Test
    void blankNodesHaveTheLabelsOfFormat1() {
        Loaded db = Loaded.turtle(Engine.SQLITE, folder, """
                :a :steps ( [ :n 1 ] [ :n 2 ; :dose [ :mg 5 ] ] [ :n 3 ; :dose [ :mg 5 ] ] ) ;
                   :note [ :text 'x'@en ], [ :text 'x'@en ] .
                """);

        assertThat(db.sql("SELECT iri FROM _resource WHERE iri GLOB '_:*' ORDER BY iri"))
                .containsExactly(
                        "_:b429b0526a518e22d",
                        "_:b5d86e412a636d0da",
                        "_:b5d86e412a636d0da-2",
                        "_:b73bdaf68085e4208",
                        "_:bacfebcd3d90f7141",
                        "_:bc2b8ecae0b0fc788",
                        "_:bda14d675ccb2c4c6");
    }
}
