package io.github.rdf2rdb.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.rdf2rdb.runtime.internal.entity.JsonInput;
import io.github.rdf2rdb.runtime.internal.entity.Store;
import io.github.rdf2rdb.runtime.shop.Book;
import io.github.rdf2rdb.runtime.shop.Publisher;
import io.github.rdf2rdb.runtime.shop.Shop;
import io.github.rdf2rdb.runtime.shop.ShopDatabase;
import io.github.rdf2rdb.testing.Engine;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private final ObjectMapper mapper = new ObjectMapper();

    @Test
    void aPlainMapperWritesAndReadsEveryDigitAndOffset() throws IOException {
        String json = """
                {"id":7,"iri":"urn:b","title":"T","class":"c","pages":9007199254740993,\
                "price":12345678901234567890.123456780,"published":"-0044-03-15","stocked":"2021-03-04T23:30:00-05:00",\
                "blurb":[{"text":"Ebbe","lang":"de"},{"text":"x"}],"tag":[],"publisher":{"id":1,"iri":"urn:p"},\
                "cites":[{"iri":"urn:c"}],"homepage":null,"type":[],\
                "_statements":[{"property":"urn:p","kind":"literal","object":"odd","datatype":"urn:t"}]}""";
        Book book = mapper.readValue(json, Book.class);
        assertThat(book.getPrice()).isEqualTo(new BigDecimal("12345678901234567890.123456780"));
        assertThat(book.getStocked().getOffset()).isEqualTo(ZoneOffset.ofHours(-5));
        assertThat(book.getClassValue()).isEqualTo("c");
        assertThat(mapper.writeValueAsString(book)).isEqualTo(json);
        assertThat(mapper.readValue("[" + json + "]", Book[].class)).containsExactly(book);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, -0.0, Double.MIN_VALUE, 0.1})
    void oddDoublesAndBytesSurvive(double rating) throws IOException {
        Publisher publisher = new Publisher();
        publisher.setRating(rating);
        publisher.setLogo(new byte[] {1, -2});
        publisher.setAudited(LocalDateTime.of(2021, 3, 4, 10, 0));
        assertThat(mapper.readValue(mapper.writeValueAsString(publisher), Publisher.class))
                .isEqualTo(publisher);
    }

    @Test
    void aCycleEndsInABareReference() throws IOException {
        Publisher one = Shop.publisher("one");
        Publisher two = Shop.publisher("two");
        one.setId(1L);
        one.setParent(Ref.to(two));
        two.setParent(Ref.to(one));
        JsonNode json = mapper.valueToTree(one);
        assertThat(json.at("/parent/name").asText()).isEqualTo("two");
        assertThat(json.at("/parent/parent")).hasToString("{\"id\":1}");
        assertThat(mapper.treeToValue(json, Publisher.class).getParent().get().getName())
                .isEqualTo("two");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"titel\":\"x\"} | titel: book has no such field. Did you mean title",
                "{\"pages\":1.5} | pages: expected a whole number",
                "{\"title\":3} | title: expected text",
                "{\"tag\":\"x\"} | tag: expected an array",
                "{\"tag\":[null]} | tag: a list cannot hold null",
                "{\"publisher\":{\"active\":\"yes\"}} | publisher.active: expected true or false",
                "{\"publisher\":{}} | publisher: expected an id",
                "[] | expected a JSON object",
            })
    void namesTheFieldThatIsWrong(String json, String words) {
        assertThatThrownBy(() -> mapper.readValue(json, Book.class)).hasMessageContaining(words);
    }

    @Test
    void skipsUnknownKeysIfTheMapperIsSetTo() throws IOException {
        mapper.disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        assertThat(mapper.readValue("{\"extra\":1,\"title\":\"t\"}", Book.class))
                .isEqualTo(Shop.book("t"));
    }

    @Test
    void untypedRowsHaveTheSameJsonAndTakeNestedObjects(@TempDir Path folder) throws IOException {
        String url = Shop.create(Engine.SQLITE.newDatabase(folder));
        try (ShopDatabase db = ShopDatabase.open(url)) {
            Store tables = ((Database<?>) db).store;
            String nested =
                    "{\"name\":\"Hill\",\"parent\":{\"name\":\"Moor\"},\"books\":[{\"title\":\"a\",\"price\":1.5}]}";
            tables.dao("publisher")
                    .insert(JsonInput.merge(
                            tables.newRow("publisher"), JsonInput.readTree(mapper.createParser(nested))));

            String typed = mapper.writeValueAsString(
                    db.publisher().query().with("books,parent").list());
            assertThat(typed).contains("\"price\":1.50", "\"name\":\"Moor\"");
            assertThat(mapper.writeValueAsString(
                            tables.dao("publisher").query().with("books,parent").list()))
                    .isEqualTo(typed);
            assertThat(mapper.writeValueAsString(
                            db.book().query().select("title").list()))
                    .endsWith("\",\"title\":\"a\"}]");
        }
    }
}
