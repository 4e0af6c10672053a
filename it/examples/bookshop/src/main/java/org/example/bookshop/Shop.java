package org.example.bookshop;

import io.github.rdf2rdb.runtime.OnConflict;
import io.github.rdf2rdb.runtime.UpdateResult;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps its data in a file of its own, which follows the catalogue in the jar. */
public final class Shop {
    private Shop() {}

    public static void main(String[] args) {
        Path file = Path.of("shop.db");
        boolean firstRun = !Files.exists(file);

        UpdateResult result = BookshopDatabase.update(file, OnConflict.FAIL);
        System.out.println(
                result.added() + " added, " + result.changed() + " changed, " + result.removed() + " removed");

        try (BookshopDatabase db = BookshopDatabase.open(file)) {
            if (firstRun) {
                trade(db.book());
            }
            for (Book book : db.book().find("price>0")) {
                String title = book.getTitle();
                System.out.printf(
                        "%d %s, %d pages, %d euros, shelf %s%n",
                        book.getId(), title, book.getPages(), book.getPrice(), book.getShelf());
            }
        }
    }

    /** Edits a row, deletes one and adds one. */
    private static void trade(BookDao books) {
        Book emma = books.find("title==Emma").get(0);
        emma.setPrice(5L);
        books.update(emma);

        books.delete(books.find("title==Kim").get(0));

        Book own = new Book();
        own.setTitle("Local Walks");
        own.setPages(64L);
        own.setPrice(4L);
        own.setShelf("Counter");
        books.insert(own);
    }
}
