package io.github.rdf2rdb.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.rdf2rdb.graph.FeedbackItem.Action;
import io.github.rdf2rdb.graph.FeedbackItem.Kind;
import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.TransactionHandler;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.expr.NodeValue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WriteTest {
    @TempDir
    Path folder;

    private String url;
    private DatabaseGraph graph;

    private void open(Engine engine) {
        url = Library.create(engine, folder);
        graph = DatabaseGraph.open(url);
    }

    @AfterEach
    void close() {
        graph.close();
    }

    private Feedback update(String request) {
        return graph.sparql().update(Library.PREFIXES + request);
    }

    private List<Kind> refused(String request) {
        List<Triple> before = graph.find().toList();
        Feedback feedback = catchThrowableOfType(WriteRejectedException.class, () -> update(request))
                .feedback();
        assertThat(graph.find().toList()).isEqualTo(before);
        return kinds(feedback);
    }

    private static List<Kind> kinds(Feedback feedback) {
        return feedback.items().stream().map(FeedbackItem::kind).toList();
    }

    @ParameterizedTest
    @EnumSource
    void newSubjectsBecomeRowsThatReferToEachOther(Engine engine) {
        open(engine);
        Feedback feedback = update("""
                INSERT DATA { :maps a :Book ; :pages 12 ; :shelf :south ; :tag 'x' ; :route (:south :north) .
                              :south a :Shelf ; :holds :maps }""");
        assertThat(feedback).isEqualTo(new Feedback(List.of(), 11, 0));
        assertThat(Library.sql(url, "SELECT id, pages, shelf_id, holder_id FROM book WHERE iri LIKE '%maps'"))
                .containsExactly("3|12|3|3");
        assertThat(Library.sql(url, "SELECT position, route_id FROM book__route WHERE book_id = 3 ORDER BY 1"))
                .containsExactly("0|3", "1|1");
        assertThat(Library.sql(url, "SELECT count(*) FROM _statement")).containsExactly("2");
    }

    @ParameterizedTest
    @EnumSource
    void referencesBecomeForeignKeysOnceTheirTargetHasARow(Engine engine) {
        open(engine);
        update("INSERT DATA { :elsewhere a :Shelf }");
        assertThat(Library.sql(url, "SELECT shelf_id, shelf_iri FROM book WHERE id = 2"))
                .containsExactly("3|null");
        assertThat(Library.sql(url, "SELECT route_id FROM book__route ORDER BY position"))
                .containsExactly("1", "3", "1");
        Library.assertSame(graph.find().toList(), Library.graph(Library.TRIPLES + ":elsewhere a :Shelf ."));
    }

    @ParameterizedTest
    @EnumSource
    void reportsEveryProblemAndChangesNothing(Engine engine) {
        open(engine);
        assertThat(refused("""
                        INSERT DATA { :fine a :Shelf ; :holds :tides, :nowhere . :who :pages 3 .
                                      :rocks :pagse 1 ; :pages 91 ; :published 'soon' }"""))
                .containsExactlyInAnyOrder(
                        Kind.UNIQUE_VIOLATION,
                        Kind.FOREIGN_KEY_VIOLATION,
                        Kind.UNKNOWN_SUBJECT,
                        Kind.UNKNOWN_TRIPLE,
                        Kind.NON_MATCHING_TRIPLE,
                        Kind.TYPE_MISMATCH);
        assertThatThrownBy(() -> update("INSERT DATA { :rocks :pagse 1 }"))
                .hasMessageContaining("Error UnknownTriple (Insert, Abort): :rocks :pagse 1: book has no field for this"
                        + " property; the nearest is :pages");
    }

    @ParameterizedTest
    @EnumSource
    void ignoresOrKeepsWhatHasNoPlace(Engine engine) {
        open(engine);
        String request = "INSERT DATA { :rocks :colour 'grey' ; :pages 91 ; :price 1.25 . :who :is :this }";
        graph.onUnknown(OnUnknown.IGNORE);
        Feedback ignored = update(request);
        assertThat(ignored.added()).isEqualTo(1);
        assertThat(ignored.items()).hasSize(3).allMatch(item -> item.action() == Action.IGNORE);
        graph.onUnknown(OnUnknown.KEEP);
        assertThat(update(request).items()).hasSize(3).allMatch(item -> item.action() == Action.KEEP);
        assertThat(Library.sql(url, "SELECT object FROM _statement WHERE id > 2"))
                .containsExactlyInAnyOrder("grey", "91", Library.NS + "this");
    }

    @ParameterizedTest
    @EnumSource
    void aDeletedRowLeavesTheTriplesThatMentionIt(Engine engine) {
        open(engine);
        update("DELETE WHERE { :north ?p ?o }");
        assertThat(Library.sql(url, "SELECT code FROM shelf")).containsExactly("S");
        Library.assertSame(graph.find().toList(), Library.graph(Library.TRIPLES.replaceFirst(":north a :Shelf.*", "")));
    }

    @ParameterizedTest
    @EnumSource
    void aRowCannotLoseItsClassOrAnOwnerItsRow(Engine engine) {
        open(engine);
        assertThat(refused("DELETE DATA { :north a :Shelf }")).containsExactly(Kind.MISSING_TRIPLE);
        assertThat(refused("DELETE WHERE { :rocks ?p ?o }")).containsExactly(Kind.FOREIGN_KEY_VIOLATION);
    }

    @ParameterizedTest
    @EnumSource
    void aSubjectMovesToTheTableOfItsNewClass(Engine engine) {
        open(engine);
        update("INSERT DATA { :x a :Shelf ; :pages 5 }");
        update("DELETE DATA { :x a :Shelf } ; INSERT DATA { :x a :Book }");
        assertThat(Library.sql(url, "SELECT table_name FROM _resource WHERE iri LIKE '%/x'"))
                .containsExactly("book");
        assertThat(Library.sql(url, "SELECT pages FROM book WHERE id = 3")).containsExactly("5");
    }

    @ParameterizedTest
    @EnumSource
    void keptTriplesMoveIntoTheRowThatTheirSubjectGetsLater(Engine engine) {
        open(engine);
        graph.onUnknown(OnUnknown.KEEP);
        Library.triples(":x :floor 4 .").forEach(graph::add);
        Library.triples(":x a :Shelf .").forEach(graph::add);
        assertThat(Library.sql(url, "SELECT floor FROM shelf WHERE id = 3")).containsExactly("4");
        assertThat(Library.sql(url, "SELECT count(*) FROM _statement")).containsExactly("2");
    }

    @ParameterizedTest
    @EnumSource
    void reportsEachConstraintThatTheDatabaseAdds(Engine engine) {
        open(engine);
        Library.sql(url, "CREATE UNIQUE INDEX one_code ON shelf (code)");
        assertThat(refused("INSERT DATA { :a a :Shelf ; :code 'N' . :b a :Shelf ; :code 'S' . :c a :Shelf }"))
                .containsExactly(Kind.UNIQUE_VIOLATION, Kind.UNIQUE_VIOLATION);
    }

    @ParameterizedTest
    @EnumSource
    void aTransactionCollectsTriplesInAnyOrderAndCanBeUndone(Engine engine) {
        open(engine);
        TransactionHandler transactions = graph.getTransactionHandler();
        transactions.begin();
        Library.triples(":x :floor 4 .").forEach(graph::add);
        Library.triples(":x a :Shelf .").forEach(graph::add);
        assertThat(graph.sparql().ask("ASK { :x :floor 4 }")).isTrue();
        assertThat(Library.sql(url, "SELECT count(*) FROM shelf")).containsExactly("2");
        transactions.abort();
        assertThat(graph.contains(Library.node("x"), Node.ANY, Node.ANY)).isFalse();

        transactions.execute(() -> Library.triples(":y :floor 4 ; a :Shelf .").forEach(graph::add));
        assertThat(Library.sql(url, "SELECT floor FROM shelf WHERE iri LIKE '%/y'"))
                .containsExactly("4");
        assertThatThrownBy(() -> transactions.execute(
                        () -> Library.triples(":z a :Shelf ; :odd 1 .").forEach(graph::add)))
                .isInstanceOf(WriteRejectedException.class);
        assertThat(graph.contains(Library.node("z"), Node.ANY, Node.ANY)).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void aLongFindIsNotDisturbedByWritesOfItsOwnThread(Engine engine) {
        open(engine);
        update(IntStream.range(0, 150)
                .mapToObj(i -> Integer.toString(i))
                .collect(Collectors.joining(", ", "INSERT DATA { :rocks :score ", " }")));
        Runnable shift =
                () -> graph.find(Node.ANY, Library.node("score"), Node.ANY).forEach(triple -> {
                    int score = Integer.parseInt(triple.getObject().getLiteralLexicalForm());
                    graph.delete(triple);
                    graph.add(
                            triple.getSubject(),
                            triple.getPredicate(),
                            NodeValue.makeInteger(score + 1000L).asNode());
                });
        graph.getTransactionHandler().execute(shift);
        assertThat(Library.sql(url, "SELECT count(*), min(score), max(score) FROM book__score"))
                .containsExactly("150|1000|1149");
    }

    @ParameterizedTest
    @EnumSource
    void concurrentUpdatesTakeTurns(Engine engine) {
        open(engine);
        IntStream.range(0, 4)
                .mapToObj(i -> java.util.concurrent.CompletableFuture.runAsync(
                        () -> IntStream.range(0, 5).forEach(step -> update("""
                                DELETE { :rocks :pages ?n } INSERT { :rocks :pages ?m }
                                WHERE { :rocks :pages ?n BIND (?n + 1 AS ?m) }""")), task -> new Thread(task).start()))
                .toList()
                .forEach(java.util.concurrent.CompletableFuture::join);
        assertThat(Library.sql(url, "SELECT pages FROM book WHERE id = 2")).containsExactly("110");
    }

    @ParameterizedTest
    @EnumSource
    void appliesAChangeSetAndClears(Engine engine) {
        open(engine);
        ChangeSet.from(Library.graph("""
                        PREFIX cs: <http://purl.org/vocab/changeset/schema#>
                        [] a cs:ChangeSet ; cs:subjectOfChange :rocks ;
                           cs:removal [ rdf:subject :rocks ; rdf:predicate :pages ; rdf:object 90 ] ;
                           cs:addition [ rdf:subject :rocks ; rdf:predicate :pages ; rdf:object 91 ] .""")).applyTo(graph);
        assertThat(Library.sql(url, "SELECT pages FROM book WHERE id = 2")).containsExactly("91");
        assertThat(update("CLEAR DEFAULT").removed())
                .isEqualTo(Library.graph(Library.TRIPLES).size());
        assertThat(graph.isEmpty()).isTrue();
    }
}
