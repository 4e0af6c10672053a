package io.github.rdf2rdb.acceptance.queries;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.graph.Exporter;
import io.github.rdf2rdb.runtime.Query;
import io.github.rdf2rdb.runtime.internal.entity.Row;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import io.github.rdf2rdb.server.internal.http.Tables;
import io.github.rdf2rdb.testing.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Queries and writes on databases that were converted from RDF. */
@ParameterizedClass
@EnumSource(Engine.class)
class LoadedDataTest {
    private static final String EX = "http://example.org/";

    @Parameter
    Engine engine;

    @TempDir
    Path folder;

    private String url;

    private Tables load(String turtle) throws IOException {
        String prefixes = "@prefix : <" + EX + "> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n";
        url = engine.newDatabase(folder);
        Converter.from(Files.writeString(folder.resolve("data.ttl"), prefixes + turtle))
                .into(url);
        return Tables.open(JdbcUrl.of(url));
    }

    /** The local names of a query's rows, run together. */
    private static String names(Query<Row> query) {
        return query.list().stream()
                .map(row -> row.getIri().substring(EX.length()))
                .collect(Collectors.joining());
    }

    @Test
    void rqlKeepsWildcardsNullsAndListsApart() throws IOException {
        try (Tables tables = load("""
                :a a :Item ; :name "a_b" ; :colour "red" ; :tag "x", "y" ; :maker :m .
                :b a :Item ; :name "axb" ; :colour "null" ; :tag "y" .
                :c a :Item ; :name "5*" .
                :d a :Item ; :name "50% \\"off\\"" ; :colour "" ; :tag "z" .
                :m a :Maker ; :name "M" .
                """)) {
            """
            name==*_* a
            name==*%* d
            name=in=(5*) c
            name==A*
            tag==z,name==5* cd
            tag=in=(x,y) ab
            tag==x;tag==y a
            colour=isnull=true c
            colour==null b
            colour=="" d
            maker.name=isnull=true bcd
            colour!=red bcd
            tag=out=(x) bcd
            tag=all=(x,y) a
            """.lines().map(line -> (line + " ").split(" ", -1)).forEach(parts -> {
                Query<Row> query = tables.dao("item").where(parts[0]).orderBy("iri");
                assertThat(names(query)).as(parts[0]).isEqualTo(parts[1]);
                assertThat(query.count()).as(parts[0]).isEqualTo(parts[1].length());
            });
        }
    }

    @Test
    void timesAndNumbersSortByValueAndKeepEveryDigit() throws IOException {
        try (Tables tables = load("""
                :a a :Lot ; :at "2021-03-04T23:30:00-05:00"^^xsd:dateTime ; :price 9.5 ; :serial 99999999999999999999 .
                :b a :Lot ; :at "2021-03-05T01:00:00Z"^^xsd:dateTime ; :price 10.25 ; :serial 1 .
                :c a :Lot ; :price 12345678901234567890.123456789 .
                """)) {
            Query<Row> lots = tables.dao("lot").query();
            assertThat(names(lots.orderBy("at"))).isEqualTo("bac");
            assertThat(names(lots.where("at>2021-03-05T02:00:00Z"))).isEqualTo("a");
            assertThat(names(lots.orderBy("price"))).isEqualTo("abc");
            assertThat(names(lots.where("price>10").orderBy("price"))).isEqualTo("bc");
            assertThat(names(lots.where("serial>99999999999999999998"))).isEqualTo("a");
            assertThat(new ObjectMapper().writeValueAsString(lots.list()))
                    .contains(
                            "\"2021-03-04T23:30:00-05:00\"",
                            ":99999999999999999999",
                            ":12345678901234567890.123456789");
        }
    }

    @Test
    void cyclesCanBeFollowedAndTheirJsonEnds() throws IOException {
        try (Tables tables = load("""
                :f a :Flight ; :from :p ; :to :q ; :next :g . :g a :Flight ; :from :q ; :to :p ; :next :f .
                :p a :Port ; :code "P" ; :busiest :f . :q a :Port ; :code "Q" .
                """)) {
            Query<Row> flights =
                    tables.dao("flight").where("from.code==P;to.code==Q").with("next.next,from.busiest");
            assertThat(names(flights)).isEqualTo("f");
            JsonNode json = new ObjectMapper().valueToTree(flights.first().orElseThrow());
            assertThat(json.at("/next/next/iri").asText()).isEqualTo(EX + "f");
            assertThat(tables.dao("port").insert(tables.newRow("port")).getId()).isEqualTo(3);
        }
    }

    @Test
    void theExportHasChangedValuesAndTheSpellingOfTheRest() throws IOException {
        try (Tables tables = load("""
                :a a :Box ; :width "01"^^xsd:integer ; :height "+1"^^xsd:int ; :stops ( :a ) .
                :b a :Box ; :width 5 ; :height 6 ; :stops ( :a :b ) .
                """)) {
            Row box = tables.findByIri(EX + "a").orElseThrow();
            box.set("width", 2L);
            box.set("stops", List.of());
            tables.dao("box").update(box);
        }
        assertThat(Files.readString(export()))
                .contains(
                        "<" + EX + "a> <" + EX + "width> \"2\"^^",
                        "<" + EX + "a> <" + EX + "height> \"+1\"^^<http://www.w3.org/2001/XMLSchema#int>",
                        "<" + EX + "a> <" + EX + "stops> <http://www.w3.org/1999/02/22-rdf-syntax-ns#nil>");
    }

    private Path export() {
        Path file = folder.resolve("export.nt");
        Exporter.from(url).to(file);
        return file;
    }
}
