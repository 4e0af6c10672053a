package io.github.rdf2rdb.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdf2rdb.runtime.shop.Book;
import io.github.rdf2rdb.runtime.shop.Shop;
import io.github.rdf2rdb.runtime.shop.ShopDatabase;
import io.github.rdf2rdb.testing.Engine;
import java.io.BufferedReader;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

class TransactionTest extends OnBothDatabases {
    @Test
    void rollsBackWhenTheWorkThrowsAndNests() {
        db.inTransaction(outer -> {
            outer.book().insert(Shop.book("kept"));
            assertThatThrownBy(() -> outer.inTransaction(inner -> {
                        inner.book().insert(Shop.book("lost"));
                        sql("INSERT INTO missing VALUES (1)");
                    }))
                    .isInstanceOf(DatabaseException.class);
            outer.inTransaction(inner -> inner.book().insert(Shop.book("too")));
        });
        assertThatThrownBy(() -> db.inTransaction(outer -> {
                    outer.inTransaction(inner -> inner.book().insert(Shop.book("lost")));
                    throw new IllegalStateException("no");
                }))
                .hasMessage("no");
        assertThat(titles("")).isEqualTo("kept too");
    }

    @Test
    void anObjectFromARolledBackInsertDeletesNoOtherRow() {
        Book lost = Shop.book("lost");
        assertThatThrownBy(() -> db.inTransaction(tx -> {
                    tx.book().insert(lost);
                    throw new IllegalStateException("no");
                }))
                .hasMessage("no");
        lost.setId(db.book().insert(Shop.book("kept")).getId());

        assertThatThrownBy(() -> db.book().delete(lost)).isInstanceOf(InvalidValueException.class);
        assertThat(titles("")).isEqualTo("kept");
    }

    @Test
    void neverReportsACommitThatDidNotHappen() {
        try {
            db.inTransaction(tx -> {
                tx.book().insert(Shop.book("t"));
                assertThatThrownBy(() -> sql("SELECT * FROM missing")).isInstanceOf(DatabaseException.class);
            });
            assertThat(titles("")).isEqualTo("t");
        } catch (DatabaseException e) {
            assertThat(e).hasMessageContaining("none of its changes were kept");
            assertThat(titles("")).isEmpty();
        }
    }

    @Test
    void joinsTheTransactionOfADataSource() throws SQLException {
        try (Connection connection = DriverManager.getConnection(url)) {
            Connection unclosable = proxy(
                    Connection.class,
                    (self, method, arguments) ->
                            method.getName().equals("close") ? null : method.invoke(connection, arguments));
            try (ShopDatabase joined =
                    ShopDatabase.open(proxy(DataSource.class, (self, method, arguments) -> unclosable))) {
                connection.setAutoCommit(false);
                joined.inTransaction(tx -> tx.book().insert(Shop.book("lost")));
                assertThat(joined.book().count("title=ilike=LOST")).isOne();
                assertThat(db.book().count()).isZero();
                connection.rollback();
                joined.book().insert(Shop.book("kept"));
                connection.commit();
            }
        }
        try (ShopDatabase alone = ShopDatabase.open(Shop.dataSource(url))) {
            alone.book().insert(Shop.book("too"));
        }
        assertThat(titles("")).isEqualTo("kept too");
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    @Test
    void eightWritersAndTwoReadersLoseNothing() throws Exception {
        long counter = add("counter", book -> book.setPages(0L)).getId();
        CountDownLatch writing = new CountDownLatch(8);
        List<Callable<Void>> clients = new ArrayList<>();
        for (int client = 0; client < 8; client++) {
            clients.add(() -> {
                try {
                    for (int i = 0; i < 50; i++) {
                        createAndUpdate(counter);
                    }
                } finally {
                    writing.countDown();
                }
                return null;
            });
        }
        clients.addAll(Collections.nCopies(2, () -> {
            while (!writing.await(20, TimeUnit.MILLISECONDS)) {
                assertThat(db.book().find("title!=counter"))
                        .allMatch(book -> book.getTag().equals(List.of(book.getTitle())));
            }
            return null;
        }));
        ExecutorService threads = Executors.newFixedThreadPool(clients.size());
        try {
            for (Future<Void> client : threads.invokeAll(clients)) {
                client.get();
            }
        } finally {
            threads.shutdown();
        }
        assertThat(db.book().count("title==updated;tag==updated")).isEqualTo(400);
        assertThat(db.book().findById(counter).orElseThrow().getPages()).isEqualTo(400);
    }

    private void createAndUpdate(long counter) {
        Book book = add("created", made -> made.setTag(List.of("created")));
        db.inTransaction(tx -> {
            Book read = reread(book);
            read.setTitle("updated");
            read.setTag(List.of("updated"));
            Book count = tx.book().findByIdForUpdate(counter).orElseThrow();
            count.setPages(count.getPages() + 1);
            tx.book().updateAll(List.of(read, count));
        });
    }

    @Test
    void aKilledProcessLeavesEveryCommittedRowWhole() throws Exception {
        db.close();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        EndlessWriter.class.getName(),
                        url)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        int committed = 0;
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            while (output.readLine() != null) {
                if (++committed == 25) {
                    // The handle, unlike the process, leaves the output open to be read to its end.
                    process.toHandle().destroyForcibly();
                }
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        db = ShopDatabase.open(url);
        assertThat(committed).isGreaterThanOrEqualTo(25);
        assertThat(db.book().count()).isIn(20L * committed, 20L * (committed + 1));
        assertThat(db.book().count("tag=all=(x,y);publisher.name==p"))
                .isEqualTo(db.book().count());
        if (engine == Engine.SQLITE) {
            assertThat(sql("PRAGMA integrity_check")).containsExactly("ok");
            assertThat(sql("PRAGMA foreign_key_check")).isEmpty();
        }
    }

    /** Commits twenty books at a time, and prints a line after each commit. */
    static final class EndlessWriter {
        public static void main(String[] arguments) {
            try (ShopDatabase db = ShopDatabase.open(arguments[0])) {
                while (!System.out.checkError()) {
                    db.inTransaction(tx -> {
                        for (int i = 0; i < 20; i++) {
                            Book book = Shop.book("t");
                            book.setTag(List.of("x", "y"));
                            book.setPublisher(Ref.to(Shop.publisher("p")));
                            tx.book().insert(book);
                        }
                    });
                    System.out.println("committed");
                }
            }
        }

        private EndlessWriter() {}
    }

    @Test
    void refusesADatabaseThatDoesNotFitTheCode() {
        sql("ALTER TABLE publisher RENAME COLUMN rating TO stars");
        assertThatThrownBy(() -> ShopDatabase.open(url))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageContaining("the SQL column publisher.rating is missing");
        sql(
                "UPDATE _rdf2rdb SET value = replace(replace(value, '\"long\"', '\"string\"'), '\"name\" : \"tag\"', '\"name\" : \"label\"')");
        assertThatThrownBy(() -> ShopDatabase.open(url))
                .hasMessageContaining("book.pages holds one String, and the code expects one Long")
                .hasMessageContaining("the field book.tag is missing");
    }
}
