package io.github.rdf2rdb.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.profiles.OWL2DLProfile;

class OntologyTest {
    private static final String TABLES = """
            CREATE TABLE lab (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, opened DATE, "size m²" DECIMAL);
            CREATE TABLE door (lab INTEGER PRIMARY KEY REFERENCES lab, seen TIMESTAMP);
            CREATE TABLE tool (kind TEXT, number INTEGER, lab INTEGER REFERENCES lab, PRIMARY KEY (kind, number));
            CREATE TABLE course (id INTEGER PRIMARY KEY);
            CREATE TABLE hosts (lab INTEGER REFERENCES lab, course INTEGER REFERENCES course, PRIMARY KEY (lab, course));
            CREATE VIEW "lab names" AS SELECT name FROM lab;
            INSERT INTO lab VALUES (1, 'Optics', '2001-02-03', 40.5);
            INSERT INTO door VALUES (1, '2020-01-01 10:00:00');
            INSERT INTO tool VALUES ('laser', 1, 1);
            INSERT INTO course VALUES (7);
            INSERT INTO hosts VALUES (1, 7);
            """;

    @ParameterizedTest
    @CsvSource({"SQLITE, false", "SQLITE, true", "POSTGRESQL, true"})
    void theOntologyIsOwl2DlAndDescribesWhatIsExported(Engine engine, boolean fold, @TempDir Path folder)
            throws Exception {
        String url = engine.newDatabase(folder);
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(TABLES);
        }
        MappingOptions options =
                MappingOptions.defaults().baseIri("http://example.org/").foldLinkTables(fold);
        String turtle = Ontology.of(Exporter.from(url).mapping(options));

        OWLOntology ontology = assertDescribesInOwl2Dl(turtle, url, options);
        assertThat(ontology.getAxioms(AxiomType.HAS_KEY)).hasSize(fold ? 5 : 6);
        assertThat(ontology.getAxioms(AxiomType.INVERSE_OBJECT_PROPERTIES)).hasSize(1);
        assertThat(ontology.getAxioms(AxiomType.SUB_PROPERTY_CHAIN_OF)).hasSize(fold ? 0 : 1);
        Graph graph = RDFParser.fromString(turtle, Lang.TURTLE).toGraph();
        assertThat(
                        List.of(
                                "<tool> owl:hasKey (<tool#kind> <tool#number>)",
                                "<lab#name> a owl:DatatypeProperty ; rdfs:domain <lab> ; rdfs:range xsd:string",
                                "<door#seen> rdfs:range xsd:dateTime",
                                "<lab> rdfs:subClassOf [ owl:onProperty <lab#name> ; owl:minCardinality ?one ]",
                                "<tool#ref-lab> a owl:ObjectProperty, owl:FunctionalProperty ; rdfs:domain <tool> ; rdfs:range <lab>",
                                "<tool> rdfs:subClassOf [ owl:onProperty <tool#ref-lab> ; owl:allValuesFrom <lab> ]",
                                "FILTER NOT EXISTS { [] owl:onProperty <tool#ref-lab> ; owl:minCardinality ?one }",
                                "?oneToOne a owl:InverseFunctionalProperty ; rdfs:domain <door> FILTER NOT EXISTS { <tool#ref-lab> a owl:InverseFunctionalProperty }",
                                "<hosts/inverse> rdfs:domain <course> ; owl:inverseOf [ rdfs:domain <lab> ; rdfs:range <course> ]"))
                .allMatch(pattern -> QueryExec.graph(graph)
                        .query("BASE <http://example.org/> PREFIX owl: <" + OWL2.NS + "> PREFIX rdfs: <" + RDFS.uri
                                + "> PREFIX xsd: <" + Datatypes.XSD + "> ASK { " + pattern + " }")
                        .ask());
    }

    private static OWLOntology assertDescribesInOwl2Dl(String turtle, String url, MappingOptions options)
            throws Exception {
        OWLOntology ontology = OWLManager.createOWLOntologyManager()
                .loadOntologyFromOntologyDocument(
                        new StringDocumentSource(turtle, "urn:example:owl", new TurtleDocumentFormat(), null));
        assertThat(new OWL2DLProfile().checkOntology(ontology).getViolations()).isEmpty();
        List<String> declared =
                ontology.signature().map(entity -> entity.getIRI().toString()).toList();
        try (DatabaseGraph exported = DatabaseGraph.open(url, options)) {
            assertThat(exported.find()
                            .mapWith(triple -> triple.getPredicate().equals(RDF.Nodes.type)
                                    ? triple.getObject()
                                    : triple.getPredicate())
                            .mapWith(Node::getURI)
                            .filterDrop(iri -> iri.startsWith("http://www.w3.org/"))
                            .toSet())
                    .isNotEmpty()
                    .isSubsetOf(declared);
        }
        return ontology;
    }
}
