package org.example;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.rdf2rdb.runtime.LangString;
import io.github.rdf2rdb.runtime.Ref;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** An application of the code that is generated from library.ttl. */
public final class Librarian {
    private Librarian() {}

    public static List<Object> describeTheThickBook(LibraryDatabase db) {
        Book book = db.book()
                .where(BookFields.PAGES.gt(300L))
                .with(BookFields.PUBLISHER)
                .first()
                .orElseThrow();
        return List.of(
                book.getTitle(),
                book.getPrice(),
                book.getPublished(),
                book.getClass_(),
                book.getDefault(),
                book.getChapters(),
                book.getHomepage().getIri(),
                book.getPublisher().get().getName());
    }

    public static int countBooksThroughTheirPublisher(LibraryDatabase db) {
        return db.publisher()
                .query()
                .with(PublisherFields.BOOKS)
                .first()
                .orElseThrow()
                .getBooks()
                .size();
    }

    public static boolean survivesJson(LibraryDatabase db) throws IOException {
        ObjectMapper json = new ObjectMapper();
        Book book = db.book().findByIri("http://example.org/tides").orElseThrow();
        return json.readValue(json.writeValueAsString(book), Book.class).equals(book);
    }

    public static List<String> addABookAndReopen(Path file) {
        try (LibraryDatabase db = LibraryDatabase.open(file)) {
            Book book = new Book();
            book.setTitle(new LangString("Winds", "en"));
            book.getTag().add("air");
            book.setPublisher(Ref.of("http://example.org/lighthouse"));
            db.inTransaction(tx -> tx.book().insert(book));
        }
        try (LibraryDatabase db = LibraryDatabase.open(file)) {
            return db.book().find("title==Winds;publisher.name==Light*").get(0).getTag();
        }
    }
}
