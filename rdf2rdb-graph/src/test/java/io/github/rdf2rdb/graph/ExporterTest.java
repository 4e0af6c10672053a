package io.github.rdf2rdb.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.testing.Engine;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDFBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExporterTest {
    @TempDir
    Path folder;

    private static List<Triple> parse(InputStream in, Lang lang) {
        List<Triple> triples = new ArrayList<>();
        RDFParser.source(in).lang(lang).parse(new StreamRDFBase() {
            @Override
            public void triple(Triple triple) {
                triples.add(triple);
            }
        });
        return triples;
    }

    private static void assertExports(String url, Graph expected) {
        for (Exporter.Format format : Exporter.Format.values()) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            long count = Exporter.from(url).to(out, format);
            Lang lang = format == Exporter.Format.TURTLE ? Lang.TURTLE : Lang.NTRIPLES;
            Library.assertSame(parse(new ByteArrayInputStream(out.toByteArray()), lang), expected);
            assertThat(count).isEqualTo(expected.size());
        }
    }

    @ParameterizedTest
    @EnumSource
    void writesEveryKindOfStorageTermForTerm(Engine engine) {
        assertExports(Library.create(engine, folder), Library.graph(Library.TRIPLES));
    }

    @ParameterizedTest
    @EnumSource
    void writesATripleOnceThoughPlainSqlRepeatsIt(Engine engine) {
        String url = Library.create(engine, folder);
        String statement = "INSERT INTO _statement (subject, property, kind, object) ";
        Library.sql(
                url,
                "INSERT INTO book__type VALUES (1, 'http://example.org/Book')",
                "INSERT INTO book__cites VALUES (1, NULL, 'http://example.org/rocks')",
                statement + "SELECT subject, property, kind, object FROM _statement",
                statement + "VALUES ('http://example.org/tides', 'http://example.org/tag', 'literal', 'sea')",
                "UPDATE book__route SET position = 7 WHERE position = 2");
        assertExports(url, Library.graph(Library.TRIPLES));
    }

    @Test
    void keepsWhatPlainSqlPutInAColumnOfAnotherType() {
        String url = Library.createEmpty(Engine.SQLITE, folder);
        Library.sql(
                url,
                "INSERT INTO book (iri, pages, published, price, title, title_lang)"
                        + " VALUES ('http://example.org/a b', 2.5, 'soon', x'0102', 'T', 'en_GB')",
                "INSERT INTO shelf (iri, floor) VALUES ('_:odd label.', 'top')");
        assertExports(url, Library.graph("""
                <http://example.org/a\\u0020b> a :Book ; :pages "2.5"^^xsd:double ; :published "soon" ;
                    :price "AQI="^^xsd:base64Binary ; :title "T"@en-GB .
                [] a :Shelf ; :floor "top" .
                """));
    }

    @Test
    void groupsTurtleBySubjectUnderTheSchemasPrefixes() throws IOException {
        Path file = folder.resolve("new/library.TTL");
        Exporter.from(Library.create(Engine.SQLITE, folder)).to(file);
        assertThat(Files.readString(file)).contains("@prefix : <http://example.org/> .", """
                :north
                    a :Shelf ;
                    :code "N" ;
                    :holds :tides,
                        :rocks .
                """);
    }

    @ParameterizedTest
    @CsvSource({"gz,gz", "bz2,bzip2", "xz,xz"})
    void compressesByExtension(String extension, String compressor) throws IOException {
        Path file = folder.resolve("library.nt." + extension);
        Exporter.from(Library.create(Engine.SQLITE, folder)).to(file);
        try (InputStream in =
                new CompressorStreamFactory().createCompressorInputStream(compressor, Files.newInputStream(file))) {
            Library.assertSame(parse(in, Lang.NTRIPLES), Library.graph(Library.TRIPLES));
        }
    }

    @Test
    void leavesTheOldFileWhenItFails() throws IOException {
        String url = Library.create(Engine.SQLITE, folder);
        Library.sql(url, "UPDATE _statement SET object = '<<( broken' WHERE kind = 'triple'");
        Path file =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("a.nt"), "old");
        assertThatThrownBy(() -> Exporter.from(url).to(file)).hasMessageContaining("not a triple term");
        assertThat(file).hasContent("old");
        assertThat(file.getParent().toFile().list()).containsExactly("a.nt");
    }

    @Test
    void namesTheExtensionsThatItKnows() {
        assertThatThrownBy(() -> Exporter.from("a.db").to(folder.resolve("a.csv")))
                .isInstanceOf(Rdf2RdbException.class)
                .hasMessageContainingAll("a.csv", ".nt", ".ttl");
    }
}
