package io.github.rdf2rdb.maven.internal.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApiNameTest {
    @ParameterizedTest
    @CsvSource({
        "com.example, library, com.example.library.LibraryDatabase",
        "com.example.library, library, com.example.library.LibraryDatabase",
        "com.my-firm, city-library_app, com.myfirm.citylibrary_app.CityLibraryAppDatabase",
        "com.example, com.example.books, com.example.books.ComExampleBooksDatabase",
        "int.who, import, int_.who.import_.ImportDatabase",
        "org.3m, 3d-models, org._3m._3dmodels.Rdf3dModelsDatabase",
        "java.fans, Books, java_.fans.books.BooksDatabase",
        "org.example, book-database, org.example.bookdatabase.BookDatabase"
    })
    void repairsTheCoordinatesForJava(String groupId, String artifactId, String expected) {
        assertThat(ApiName.of(null, null, groupId, artifactId).qualifiedDatabaseClass())
                .isEqualTo(expected);
    }

    @Test
    void keepsTheNamesThatTheUserGave() {
        assertThat(ApiName.of("com.Example.record", "iTunes", "g", "a").qualifiedDatabaseClass())
                .isEqualTo("com.Example.record.ITunesDatabase");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a..b", "a.", "a/b", "a.new", "1a", "java.util", "b\u00fccher", "a b"})
    void refusesAPackageThatJavaWould(String packageName) {
        assertThatThrownBy(() -> ApiName.of(packageName, null, "g", "a")).hasMessageStartingWith("packageName: ");
    }
}
