package io.github.rdf2rdb.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import io.github.rdf2rdb.graph.rdf4j.DatabaseSail;
import io.github.rdf2rdb.testing.Engine;
import java.math.BigInteger;
import java.nio.file.Path;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.query.TupleQueryResult;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SailTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void anRdf4jRepositoryReadsAndWritesRows(Engine engine) {
        String url = Library.create(engine, folder);
        SailRepository repository = new SailRepository(new DatabaseSail(url));
        try (RepositoryConnection writer = repository.getConnection();
                RepositoryConnection reader = repository.getConnection()) {
            assertThat(reader.getStatements(null, null, null).stream().count())
                    .isEqualTo(Library.graph(Library.TRIPLES).size());

            writer.begin();
            writer.add(iri(Library.NS, "x"), iri(Library.NS, "floor"), literal(BigInteger.TWO));
            writer.add(iri(Library.NS, "x"), RDF.TYPE, iri(Library.NS, "Shelf"));
            assertThat(writer.hasStatement(iri(Library.NS, "x"), null, null, false))
                    .isTrue();
            assertThat(reader.hasStatement(iri(Library.NS, "x"), null, null, false))
                    .isFalse();
            writer.commit();
            writer.prepareUpdate(
                            Library.PREFIXES + "DELETE { ?s :floor ?f } INSERT { ?s :floor 3 } WHERE { ?s :floor ?f }")
                    .execute();
            assertThat(Library.sql(url, "SELECT floor FROM shelf WHERE id = 3")).containsExactly("3");

            try (TupleQueryResult titles = reader.prepareTupleQuery(
                            Library.PREFIXES + "SELECT ?t { :north :holds [ :pages ?p ; :title ?t ] FILTER (?p > 99) }")
                    .evaluate()) {
                assertThat(titles.stream().map(row -> row.getValue("t"))).containsExactly(literal("Tides", "en"));
            }

            assertThatThrownBy(() -> writer.add(iri(Library.NS, "x"), iri(Library.NS, "odd"), literal("y")))
                    .hasRootCauseInstanceOf(WriteRejectedException.class);
            writer.rollback();
            writer.remove(iri(Library.NS, "x"), null, null);
            assertThat(Library.sql(url, "SELECT count(*) FROM shelf")).containsExactly("2");
        } finally {
            repository.shutDown();
        }
    }
}
