package io.github.rdf2rdb.graph;

import static io.github.rdf2rdb.graph.ForeignDatabase.assertSame;
import static io.github.rdf2rdb.graph.ForeignDatabase.turtle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MappingFileTest {
    private static final String PREFIXES =
            "PREFIX rr: <http://www.w3.org/ns/r2rml#> PREFIX r3m: <http://ontoaccess.org/r3m#>"
                    + " PREFIX : <http://example.org/> PREFIX foaf: <http://xmlns.com/foaf/0.1/> ";

    private static final String R3M = PREFIXES + """
            :students a r3m:TableMap ; r3m:hasTableName "student" ; r3m:mapsToClass foaf:Person ;
                r3m:uriPattern "http://example.org/s%%id%%" ; r3m:hasAttribute :name, :email .
            :name r3m:hasAttributeName "name" ; r3m:mapsToDataProperty foaf:name ; r3m:hasConstraint [ a r3m:NotNull ] .
            :email r3m:hasAttributeName "email" ; r3m:mapsToObjectProperty foaf:mbox .
            """;

    @TempDir
    Path folder;

    private ForeignDatabase college(Engine engine) throws Exception {
        return ForeignDatabase.of(engine, folder, ForeignDatabase.COLLEGE);
    }

    @ParameterizedTest
    @EnumSource
    void anUneditedDraftGivesTheDirectMappingAndCanBeWrittenThrough(Engine engine) throws Exception {
        for (MappingDraft.Format format : MappingDraft.Format.values()) {
            ForeignDatabase database = college(engine);
            for (boolean fold : new boolean[] {false, true}) {
                MappingOptions direct = MappingOptions.defaults().foldLinkTables(fold);
                String draft = MappingDraft.of(Exporter.from(database.url()).mapping(direct), format)
                        .turtle();
                assertSame(database.export(database.mapping(draft)), database.export(direct));
            }
            try (DatabaseGraph graph =
                    DatabaseGraph.open(database.url(), MappingOptions.defaults().file(folder.resolve("mapping.ttl")))) {
                graph.sparql()
                        .update("BASE <" + ForeignDatabase.BASE
                                + "> INSERT DATA { <student/id=2> <takes> <Course%20List/code=B%202;Year=1905> }");
            }
            assertThat(database.values("SELECT student FROM takes WHERE code = 'B 2'"))
                    .containsExactly("2");
        }
    }

    @ParameterizedTest
    @EnumSource
    void r2rmlPicksRenamesAndAddsAReadOnlyQuery(Engine engine) throws Exception {
        ForeignDatabase database = college(engine);
        MappingOptions mapping = database.mapping("\uFEFF" + PREFIXES + """
                :departments rr:logicalTable [ rr:tableName "DEPARTMENT" ] ;
                    rr:subjectMap [ rr:template "http://example.org/d{ID}" ; rr:class :Department ] ;
                    rr:predicateObjectMap [ rr:predicate :label ; rr:objectMap [ rr:column "name" ; rr:language "en" ] ],
                        [ rr:predicate :member ; rr:objectMap [ rr:parentTriplesMap :notes ;
                            rr:joinCondition [ rr:child "id" ; rr:parent "department_id" ] ] ] .
                :notes rr:logicalTable [ rr:sqlQuery "SELECT s.*, body FROM student s JOIN note ON student = id;" ] ;
                    rr:subjectMap [ rr:template "s/{name}" ] ;
                    rr:predicateObjectMap [ rr:predicate :note ; rr:objectMap [ rr:template "{body}!" ; rr:termType rr:Literal ] ] .
                """);
        assertSame(database.export(mapping), turtle(PREFIXES + """
                :d1 a :Department ; :label "Maths"@en ; :member <s/Noether> . <s/Noether> :note "late!" ."""));
        try (DatabaseGraph graph = DatabaseGraph.open(database.url(), mapping)) {
            graph.sparql().update(PREFIXES + "INSERT DATA { :d2 a :Department ; :label 'Physics'@en }");
            assertThatThrownBy(() -> graph.sparql().update(PREFIXES + "DELETE WHERE { ?s :note ?o }"))
                    .hasMessageContaining("result of a SELECT");
        }
        assertThat(database.values("SELECT name FROM department WHERE id = 2")).containsExactly("Physics");
    }

    @Test
    void aCommentInAQueryEndsAtAnyKindOfLineBreak() throws Exception {
        ForeignDatabase database = college(Engine.SQLITE);
        String mapping = PREFIXES + """
                :a rr:logicalTable [ rr:sqlQuery '''SELECT id FROM student -- with an address
                    WHERE email IS NOT NULL''' ] ; rr:subjectMap [ rr:template "s{id}" ; rr:class :C ] .
                """;
        for (String lineBreak : List.of("\n", "\r\n", "\r")) {
            assertSame(
                    database.export(database.mapping(mapping.replace("\n", lineBreak))),
                    turtle(PREFIXES + "<s1> a :C ."));
        }
    }

    @Test
    void aLongExportLeavesOutNearRepeatsAndAFindLeavesOutAll() throws Exception {
        ForeignDatabase database = ForeignDatabase.of(Engine.SQLITE, folder, """
                CREATE TABLE t AS WITH RECURSIVE c(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM c WHERE id < 60000)
                SELECT id, 'n' || id AS home, 'n' || id AS work FROM c""");
        String phones = """
                [] rr:logicalTable [ rr:tableName "t" ] ; rr:subjectMap [ rr:template "{id}" ] ;
                    rr:predicateObjectMap [ rr:predicate :phone ; rr:objectMap [ rr:column "home" ], [ rr:column "work" ] ] .
                """;

        assertThat(database.export(database.mapping(PREFIXES + phones)).size()).isEqualTo(60_000);
        try (DatabaseGraph graph = DatabaseGraph.open(database.url(), database.mapping(PREFIXES + phones + phones))) {
            assertThat(graph.find().toList().size()).isEqualTo(60_000);
        }
    }

    @Test
    void r3mReadsAndWritesMailboxes() throws Exception {
        ForeignDatabase database = college(Engine.SQLITE);
        assertSame(database.export(database.mapping(R3M)), turtle(PREFIXES + """
                :s1 a foaf:Person ; foaf:name "Noether" ; foaf:mbox <mailto:en@example.org> . :s2 a foaf:Person ; foaf:name "Euler" ."""));
        try (DatabaseGraph graph = DatabaseGraph.open(database.url(), database.mapping(R3M))) {
            graph.sparql().update(PREFIXES + "INSERT DATA { :s2 foaf:mbox <mailto:le@example.org> }");
        }
        assertThat(database.values("SELECT email FROM student WHERE id = 2")).containsExactly("le@example.org");
    }

    @Test
    void aMappingThatIsNotValidForWritesStillReads() throws Exception {
        ForeignDatabase database = college(Engine.SQLITE);
        MappingOptions mapping =
                database.mapping(R3M.replace("\"name\"", "\"department_id\"")).onWarning(warning -> {});
        try (DatabaseGraph graph = DatabaseGraph.open(database.url(), mapping)) {
            assertThat(graph.size()).isEqualTo(4);
            assertThatThrownBy(() -> graph.sparql().update(PREFIXES + "INSERT DATA { :s9 a foaf:Person }"))
                    .hasMessageContainingAll(
                            "mapping.ttl:1:", "student.name is NOT NULL but not mapped", "points at department");
        }
    }

    @Test
    void namesEveryMistakeWithItsLine() throws Exception {
        ForeignDatabase database = college(Engine.SQLITE);
        MappingOptions mapping = database.mapping(PREFIXES + """
                :a rr:logicalTable [ rr:tableName "studnet" ] ; rr:subject :x .
                :b rr:logicalTable [ rr:tableName "student" ] ; rr:subjectMap [ rr:template "{id}" ; rr:clas :C ] ;
                    rr:predicateObjectMap [ rr:predicate :p ; rr:objectMap [ rr:column "nmae" ] ] .
                :c rr:logicalTable [ rr:sqlQuery "DELETE FROM note" ] ; rr:subject :x .
                """);
        assertThatThrownBy(() -> database.export(mapping))
                .hasMessageContainingAll(
                        ":1: rr:tableName 'studnet' is no table or view of the database; use one such as student",
                        ":2: rr:clas is not a property of R2RML; the nearest is rr:class",
                        ":3: rr:column names 'nmae', which is no column of student; use one such as name",
                        ":4: rr:sqlQuery is not a query");
        assertThatThrownBy(() -> database.export(database.mapping("\n:a :b :c .")))
                .hasMessageContaining("mapping.ttl:2:1:");
    }

    @ParameterizedTest
    @EnumSource
    void suggestsTermsWhoseNamesMatch(MappingDraft.Format format) throws Exception {
        ForeignDatabase database = college(Engine.SQLITE);
        Path ontology = Files.writeString(folder.resolve("college.owl"), PREFIXES + """
                PREFIX owl: <http://www.w3.org/2002/07/owl#> PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
                :Student a owl:Class . :C7 a owl:Class ; rdfs:label "Departments" . :hasDepartment a owl:ObjectProperty .
                foaf:name a owl:DatatypeProperty . :title a owl:ObjectProperty .
                """);
        MappingDraft draft = MappingDraft.of(Exporter.from(database.url()), format, ontology);
        assertThat(draft.turtle())
                .contains("# suggestion; otherwise student:name")
                .doesNotContain("example.org/title");
        assertThat(database.export(database.mapping(draft.turtle())).find().toList())
                .containsAll(turtle(PREFIXES + """
                        <student/id=1> a :Student ; foaf:name "Noether" ; :hasDepartment <department/id=1> . <department/id=1> a :C7 .
                        """).find().toList());
    }
}
