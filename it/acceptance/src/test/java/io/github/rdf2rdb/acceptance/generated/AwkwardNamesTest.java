package io.github.rdf2rdb.acceptance.generated;

import static io.github.rdf2rdb.maven.testing.GeneratedCode.call;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.core.Layout;
import io.github.rdf2rdb.maven.internal.emit.ApiName;
import io.github.rdf2rdb.maven.testing.GeneratedCode;
import io.github.rdf2rdb.runtime.Dao;
import io.github.rdf2rdb.runtime.Database;
import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.testing.RandomGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFDataMgr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the data calls its classes and properties, the code compiles and shows every value. */
class AwkwardNamesTest {
    private static final String PREFIXES = """
            @prefix : <http://example.org/> . @prefix o: <http://example.org/other/> .
            @prefix xsd: <http://www.w3.org/2001/XMLSchema#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
            """;

    @TempDir
    Path folder;

    private Converter from(String turtle) throws IOException {
        return Converter.from(Files.writeString(folder.resolve("data.ttl"), PREFIXES + turtle));
    }

    private GeneratedCode generate(String turtle) throws IOException {
        return GeneratedCode.of(from(turtle), "Data", folder);
    }

    private void assertShowsEveryLiteral(GeneratedCode code) throws ReflectiveOperationException {
        List<String> literals = RDFDataMgr.loadGraph(folder.resolve("data.ttl").toString()).stream()
                .map(Triple::getObject)
                .filter(Node::isLiteral)
                .map(Node::getLiteralLexicalForm)
                .toList();
        assertThat(literals).isNotEmpty();
        assertThat(Getters.allValues(code)).containsAll(literals);
    }

    private static String repeat(int times, IntFunction<String> statement) {
        return IntStream.range(0, times).mapToObj(statement).collect(joining("\n"));
    }

    static Stream<Arguments> graphs() {
        return Stream.of(
                argumentSet("words of SQL", """
                        :a a :Order ; :group "g" ; :unit-price 3 ; :id "x" ; :iri "i" ; <http://example.org/it's> "y" .
                        :b a :sqlite_stuff ; :select "s" ."""),
                argumentSet("a repeated triple", """
                        :a a :Book ; :tag "x", "y" ; :title "T" . :b a :Book ; :title "U" . :b :title "U" ."""),
                argumentSet("cycles", """
                        :f a :Flight ; :from :p ; :to :q ; :next :g . :g a :Flight ; :from :q ; :to :p ; :next :f .
                        :p a :Port ; :code "P" ; :busiest :f . :q a :Port ; :code "Q" ."""),
                argumentSet("words of Java", """
                        :a a :String ; :class "c" ; :abstract "d" ; :hashCode 1 ; :item :b . :b a :List ; :default true .
                        :c a :Object ; :new "n" . :d a :Override ; :java "j" . :e a :Ref . :f a :BookDao . :g a :Book ."""),
                argumentSet("other scripts", """
                        :a a <http://example.org/CO2.5_Probe> ; :2ndReading 4 . :b a :Река ; :длина 12 ; :水深 2 .
                        :c a <http://example.org/kinds/> ; :note "n" ; :𠀀 "beyond the basic plane" ."""),
                argumentSet("names that differ in case", """
                        :a a :DataSet ; :v 1 ; :V 2 ; :name "n" ; o:name "m" ; :first_name "p" ; :firstName "q" .
                        :b a :Dataset . :c a o:Dataset ."""),
                argumentSet(
                        "long names",
                        ":a a :%s ; :%s 1 . :b a :%s ; :next :a ."
                                .formatted("Long".repeat(100), "long".repeat(100), "熊".repeat(100))),
                argumentSet("300 properties", repeat(300, i -> ":a a :Wide ; :p" + i + " " + i + " .")),
                argumentSet("2,100 properties", repeat(2100, i -> ":a a :Wide ; :p" + i + " " + i + " .")),
                argumentSet("5,000 classes", repeat(5000, i -> ":r" + i + " a :C" + i + " ; :n " + i + " .")));
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void everyValueHasAGetter(String turtle) throws Exception {
        try (GeneratedCode code = generate(turtle)) {
            assertShowsEveryLiteral(code);
            assertThat(Arrays.stream(code.sources().toFile().list()).map(name -> name.toLowerCase(Locale.ROOT)))
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aListKeepsItsOrderAndABlankNodeIsReachable() throws Exception {
        try (GeneratedCode code = generate("""
                        :r a :Route ; :stops ( :c :a :c ) ; :operator [ :name "Hill Lines" ] . [] a :Route ; :stops () .""");
                Database<?> database = code.openTemporary()) {
            Dao<?> routes = call(database, "route");
            assertThat(routes.count()).isEqualTo(2);
            Entity route = routes.where("iri==http://example.org/r")
                    .with("operator")
                    .first()
                    .orElseThrow();
            List<Ref<?>> stops = call(route, "getStops");
            assertThat(stops)
                    .extracting(Ref::getIri)
                    .containsExactly("http://example.org/c", "http://example.org/a", "http://example.org/c");
            Ref<?> operator = call(route, "getOperator");
            String name = call(operator.get(), "getName");
            assertThat(name).isEqualTo("Hill Lines");
        }
    }

    @Test
    void classesAndFieldsMayBeNamedAfterAnythingThatTheCodeUses() throws Exception {
        String[] classes =
                ("DataDatabase DataDatabaseEntity Data Database Dao Entity EntityState Binding Shape Bundle Location"
                                + " Relation TextField NumberField ValueField Ref LangString ConnectionWork List ArrayList Path"
                                + " DataSource BigDecimal LocalDate Long Boolean Double Record Close Open OpenTemporary Wait"
                                + " InTransaction ToString Java Io Org M_A_P_P_I_N_G B_U_N_D_L_E")
                        .split(" ", -1);
        String[] fields = ("ID IRI i_d i_r_i binding BINDING shape statements inverse inverses toString equals getClass"
                        + " class_ notify wait java io org this super null var record yield _ _1 x xY")
                .split(" ", -1);
        String turtle = repeat(classes.length, i -> """
                        :r%1$d a :%2$s ; :java "j%1$d" ; :io :r%3$d ; :org :elsewhere ; :tag "a", "b"@en ; :cost 1.5 ; :own%1$d true .""".formatted(i, classes[i], (i + 1) % classes.length))
                + repeat(fields.length, i -> ":all a :All ; :" + fields[i] + " \"f" + i + "\" .");
        try (GeneratedCode code =
                GeneratedCode.of(from(turtle).layout(Layout.PER_CLASS), new ApiName("org.example", "Data"), folder)) {
            assertThat(code.schema().tables()).hasSize(classes.length + 1);
            assertShowsEveryLiteral(code);
            assertThat(code.load("DataDatabase")).isAssignableTo(Database.class);
        }
    }

    @Test
    void fiveHundredTablesMayAllReferToOne() throws Exception {
        String turtle = ":hub a :Hub ; :name \"hub\" .\n"
                + repeat(499, i -> ":r" + i + " a :C" + i + " ; :n" + i + " " + i + " ; :near :hub .");
        try (GeneratedCode code = GeneratedCode.of(from(turtle).layout(Layout.PER_CLASS), "Data", folder)) {
            assertThat(code.schema().tables()).hasSize(500);
            assertShowsEveryLiteral(code);
        }
    }

    @Test
    void theWidestTableMayHaveThousandsOfIncomingReferences() throws Exception {
        String turtle = repeat(800, i -> ":hub a :Hub ; :p" + i + " " + i + " .")
                + repeat(2100, i -> ":r" + i % 3 + " a :C" + i % 3 + " ; :to" + i + " :hub .");
        try (GeneratedCode code = GeneratedCode.of(from(turtle).layout(Layout.PER_CLASS), "Data", folder)) {
            assertThat(code.load("HubFields").getFields()).hasSizeGreaterThan(2500);
            assertShowsEveryLiteral(code);
        }
    }

    @Test
    void commentsAndIrisStayTextInJavadoc() throws Exception {
        String comment = "\"*/ \\\\u000a $T @param <script> {@link Gone} & \\u0000 \\u2028 é\\n@deprecated\"";
        try (GeneratedCode code =
                generate(":Note rdfs:comment " + comment + " . <http://example.org/*/@x> rdfs:comment " + comment
                        + " . :a a :Note ; <http://example.org/*/@x> 1 .")) {
            assertShowsEveryLiteral(code);
            assertThat(code.sources().resolve("Note.java"))
                    .content()
                    .contains("&#42;/ &#92;u000a $T &#64;param &lt;script&gt; {&#64;link Gone} &amp;", "&#233;")
                    .contains("<code>http://example.org/&#42;/&#64;x</code>")
                    .doesNotContain("@param", "@deprecated", "<script");
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aRandomGraphCompilesAndItsRowsCanBeRead(long seed) throws Exception {
        try (GeneratedCode code =
                generate(String.join("\n", RandomGraphs.next(new Random(seed))) + "\n:known :note \"seen\" .")) {
            assertThat(Getters.allValues(code)).contains("seen");
        }
    }
}
