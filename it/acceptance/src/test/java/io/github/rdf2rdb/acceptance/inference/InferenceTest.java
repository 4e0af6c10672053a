package io.github.rdf2rdb.acceptance.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.graph.Exporter;
import io.github.rdf2rdb.graph.Inference;
import io.github.rdf2rdb.graph.MappingOptions;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.testing.Engine;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InferenceTest {
    private static final String PREFIXES =
            "PREFIX : <http://example.org/> PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>\n";

    @TempDir
    Path folder;

    private final List<String> log = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private Inference on(String turtle) throws IOException {
        String url = Engine.SQLITE.newDatabase(folder);
        Converter.from(write("data.ttl", turtle)).into(url);
        return Inference.on(Exporter.from(url).mapping(MappingOptions.defaults().onWarning(warnings::add)))
                .log(log::add);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), name.endsWith(".xml") ? text : PREFIXES + text);
    }

    private void assertInfers(Inference inference, String expected) {
        inference.to(folder.resolve("stored.ttl"), folder.resolve("inferred.nt"));
        Graph found = RDFParser.source(folder.resolve("inferred.nt")).toGraph();
        assertThat(found.isIsomorphicWith(
                        RDFParser.fromString(PREFIXES + expected, Lang.TURTLE).toGraph()))
                .as(found.find().toList().toString())
                .isTrue();
    }

    private void assertFails(Inference inference, String... parts) throws IOException {
        Path output = Files.writeString(folder.resolve("out.nt"), "before");
        assertThatThrownBy(() -> inference.to(output))
                .isInstanceOf(Rdf2RdbException.class)
                .hasMessageContainingAll(parts);
        assertThat(output).hasContent("before");
    }

    @Test
    void rdfsFollowsDomainsRangesAndBothHierarchiesButNeverTypesALiteral() throws IOException {
        assertInfers(on("""
                :feeds rdfs:subPropertyOf :joins . :joins rdfs:subPropertyOf :touches .
                :joins rdfs:domain :River ; rdfs:range :Water . :name rdfs:range rdfs:Literal .
                :River rdfs:subClassOf :Water . :Water rdfs:subClassOf :Place .
                :aare :feeds :rhine ; :name "Aare" .""").rdfs(), """
                :feeds rdfs:subPropertyOf :touches . :River rdfs:subClassOf :Place .
                :aare :joins :rhine ; :touches :rhine ; a :River, :Water, :Place . :rhine a :Water, :Place .""");
        assertThat(warnings).isEmpty();
        assertThat(log).contains("RDFS domains added 1 triple", "RDFS superclasses added 3 triples");
    }

    @Test
    void anOntologyIsUsedButItsUnnamedClassesAreNotExported() throws IOException {
        Path ontology =
                write("rivers.ttl", ":River rdfs:subClassOf :Water, [ :onProperty :mouth ; rdfs:subClassOf :Place ] .");

        assertInfers(
                on(":aare a :River .").rdfs().ontologies(ontology),
                ":aare a :Water, :Place . :River rdfs:subClassOf :Place .");
        assertThat(log).contains("RDFS superclasses added 2 triples");
    }

    @Test
    void eachCycleAndEachPropertyWithSeveralRangesGetsOneWarning() throws IOException {
        on("""
                :A rdfs:subClassOf :B . :B rdfs:subClassOf :C, :Top . :C rdfs:subClassOf :A .
                :p rdfs:subPropertyOf :q ; rdfs:range :A, :D . :q rdfs:subPropertyOf :p .""").rdfs().to(folder.resolve("out.nt"));
        assertThat(warnings.stream().map(line -> line.replace("http://example.org/", "")))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("The classes <A>, <B>, <C> form a cycle"),
                        line -> assertThat(line).startsWith("The properties <p>, <q> form a cycle"),
                        line -> assertThat(line).startsWith("<p> has several ranges, <A>, <D>"));
    }

    @Test
    void rulesAndRdfsFeedEachOtherAndAbsenceIsJudgedLast() throws IOException {
        Path dry = write("a.rq", "CONSTRUCT { ?x a :Dry } { ?x :name ?n FILTER NOT EXISTS { ?x a :Water } }");
        Path river = write("b.rq", "CONSTRUCT { ?x a :River } { ?x :mouth ?m }");
        assertInfers(
                on(":River rdfs:subClassOf :Water . :nile :mouth :sea ; :name 'N' . :gobi :name 'G' .")
                        .rdfs()
                        .rules(dry, river),
                ":nile a :River, :Water . :gobi a :Dry .");
    }

    @Test
    void aRecursiveRuleReachesTheEndOfALongChain() throws IOException {
        String chain = IntStream.range(0, 100)
                .mapToObj(i -> ":n" + i + " :next :n" + (i + 1) + " .")
                .collect(Collectors.joining("\n"));
        Path step = write("step.rq", "CONSTRUCT { ?a :before ?c } { ?a :next ?b . ?b :before ?c }");
        Path start = write("start.rq", "CONSTRUCT { ?a :before ?b } { ?a :next ?b }");
        Path output = folder.resolve("all.nt");
        assertThat(on(chain).rules(step, start).to(output)).isEqualTo(new Inference.Counts(100, 5050));
        assertThat(Files.readAllLines(output)).hasSize(5150).doesNotHaveDuplicates();
        assertThat(log).containsExactly("step.rq added 4,950 triples", "start.rq added 100 triples");
    }

    @Test
    void aBlankNodeInTheActionIsMadeOnceForTheSameValues() throws IOException {
        Path rule = write("r.rq", "CONSTRUCT { ?x :gauge [ :of ?x ] } { ?x a :River ; ?p ?o }");
        assertInfers(on(":a a :River . :b a :River .").rules(rule), ":a :gauge [ :of :a ] . :b :gauge [ :of :b ] .");
    }

    @Test
    void xmlRulesTakePrefixesFromAnyEnclosingElementAndJoinTheirConditions() throws IOException {
        Path rules = write("rules.xml", """
                <!DOCTYPE rules [<!ENTITY ex "http://example.org/">]>
                <rules xmlns:e="&ex;">
                  <rule id="7" xmlns:g="&ex;">
                    <text>Shorter rivers</text>
                    <condition>
                      <con>{ ?a e:km ?x }</con>
                      <con>{ ?b g:km ?y. FILTER (?x &lt; ?y) }</con>
                    </condition>
                    <action>{ ?a g:shorterThan ?b. }</action>
                  </rule>
                  <rule><condition>?a e:shorterThan ?b</condition><action>?b e:longerThan ?a</action></rule>
                </rules>""");
        assertInfers(on(":a :km 1 . :b :km 2 .").rules(rules), ":a :shorterThan :b . :b :longerThan :a .");
        assertThat(log).containsExactly("rules.xml, rule 7 added 1 triple", "rules.xml, rule 2 added 1 triple");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aRuleSavedWithAByteOrderMarkWorks(String encoding) throws IOException {
        String text = (char) 0xFEFF + PREFIXES + "CONSTRUCT { ?x :name 'Zürich' }\r\n{ ?x a :City }";
        Path rule = Files.write(folder.resolve("r.rq"), text.getBytes(encoding));
        assertInfers(on(":z a :City .").rules(rule), ":z :name 'Zürich' .");
    }

    @Test
    void rulesThatNeverFinishAreStoppedAndNamed() throws IOException {
        Path counts = write("count.rq", "CONSTRUCT { ?x :n ?m } { ?x :n ?n BIND (?n + 1 AS ?m) }");
        Path doubles = write("double.rq", "CONSTRUCT { ?x :n ?m } { ?x :n ?n BIND (CONCAT(STR(?n), STR(?n)) AS ?m) }");
        assertFails(on(":a :n 1 .").rules(counts).maxRounds(50), "count.rq", "50 rounds", "maxRounds");
        assertFails(on(":a :n 1 .").rules(counts).maxInferred(9), "count.rq", "beyond 9", "maxInferred");
        assertFails(on(":a :n 1 .").rules(doubles), "double.rq", "grown a value");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CONSTRUCT { ?s :p ?o } { SERVICE SILENT <urn:example:none> { ?s :q ?o } }          | Remove SERVICE
            CONSTRUCT { ?s :p ?o } { ?s :q ?o FILTER EXISTS { SERVICE <urn:example:none> {} } } | Remove SERVICE
            CONSTRUCT { ?s :p ?o } FROM <data.ttl> { ?s :q ?o }                                | Remove FROM
            CONSTRUCT { ?s :p ?o } { ?s :q ?o FILTER (:nothing(?o)) }                          | no function
            CONSTRUCT { ?s :p ?typo } { ?s :q ?o }                                             | ?typo gets no value
            SELECT * { ?s :q ?o }                                                              | not SELECT
            CONSTRUCT { ?s foaf:knows ?o } { ?s :q ?o }                                        | r.rq:2:16
            """)
    void aFaultyRuleIsRefusedWithTheReason(String rule, String reason) throws IOException {
        assertFails(on(":a :q 1 .").rules(write("r.rq", rule)), "r.rq", reason);
    }

    @Test
    void anExternalEntityIsNeverRead() throws IOException {
        Files.writeString(folder.resolve("part.txt"), "?s ?p ?o", StandardCharsets.UTF_8);
        Path rules = write("r.xml", """
                <!DOCTYPE rule [<!ENTITY part SYSTEM "part.txt">]>
                <rule><condition>&part;</condition><action>?o ?p ?s</action></rule>""");
        assertFails(on(":a :q :b .").rules(rules), "r.xml:2", "never fetch");
    }
}
