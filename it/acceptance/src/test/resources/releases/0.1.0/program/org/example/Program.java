package org.example;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.rdf2rdb.runtime.LangString;
import io.github.rdf2rdb.runtime.OnConflict;
import io.github.rdf2rdb.runtime.OnDelete;
import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.StillReferencedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An application as it could have been written against this release. */
public final class Program {
    private static final String EX = "http://example.org/";

    private Program() {}

    public static List<String> run(String jdbcUrl) throws JsonProcessingException {
        List<String> lines = new ArrayList<>();
        lines.add("up to date: " + LibraryDatabase.update(jdbcUrl, OnConflict.FAIL).isEmpty());
        try (LibraryDatabase db = LibraryDatabase.open(jdbcUrl)) {
            read(db, lines);
            write(db, lines);
        }
        try (LibraryDatabase copy = LibraryDatabase.openTemporary()) {
            lines.add("books in the jar: " + copy.book().count());
        }
        return lines;
    }

    private static void read(LibraryDatabase db, List<String> lines) throws JsonProcessingException {
        Book tides = db.book()
                .where("title==Tides")
                .with(BookFields.PUBLISHER.to(PressFields.ADDRESS))
                .first()
                .orElseThrow();
        lines.add(tides.getTitle().text() + ": " + tides.getPages() + " pages");
        lines.add(tides.getIsbn() + " " + tides.getPrice() + " " + tides.getWeight() + " " + tides.getInPrint());
        lines.add(tides.getPublished() + " " + tides.getUpdated() + " " + tides.getChecked());
        lines.add(Arrays.toString(tides.getCover()) + " " + tides.getTag() + " " + tides.getChapter());
        lines.add(tides.getHomepage().getIri() + " " + tides.statements().get(0).kind());
        lines.add(tides.getPublisher().get().getAddress().get().getCity());

        Book reefs = db.book().find(BookFields.PAGES.gt(300L)).get(0);
        lines.add(reefs.getTitle() + " " + reefs.getPages() + " " + reefs.getPrice() + " " + reefs.getWeight());
        lines.add("stars: " + db.review().query().value(ReviewFields.STARS.sum()).orElseThrow());

        ObjectMapper json = new ObjectMapper();
        lines.add("JSON: " + json.readValue(json.writeValueAsString(reefs), Book.class).equals(reefs));
    }

    private static void write(LibraryDatabase db, List<String> lines) {
        Book book = new Book();
        book.setTitle(new LangString("Fjords", "en"));
        book.setPublisher(Ref.of(EX + "quay"));
        db.inTransaction(tx -> tx.book().insert(book));
        book.getTag().add("ice");
        db.book().update(book);
        lines.add("new id: " + db.book().find("tag==ice").get(0).getId());

        Press quay = db.press().findByIri(EX + "quay").orElseThrow();
        try {
            db.press().delete(quay);
        } catch (StillReferencedException e) {
            lines.add("referrers: " + e.referrers().size());
        }
        db.press().delete(quay, OnDelete.DETACH);
        lines.add("without a publisher: " + db.book().count(BookFields.PUBLISHER.isNull()));
    }
}
