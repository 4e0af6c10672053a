package io.github.rdf2rdb.core.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SourceFilesTest extends WithFiles {
    private static final String TRIPLE = "<urn:a> <urn:b> <urn:c> .\n";

    @Test
    void findsTheRdfInAFolderAndNamesWhatItSkips() {
        for (String name : List.of("b.ttl", "a/z.nt.gz", "notes.txt", "b.ttl.bak", ".hidden.ttl", ".git/x.ttl")) {
            write(name, TRIPLE);
        }
        write("README.md", "# Data");
        write("README.txt", "About the data");
        write("package.json", "{\"name\": \"x\"}");
        write("catalog.xml", "<catalog><uri/></catalog>");
        Path context = write("context.jsonld", "{\"@context\": {}}");

        SourceFiles found = SourceFiles.of(List.of("."), folder, List.of(context));

        assertThat(names(found.files())).containsExactly("a/z.nt.gz", "b.ttl", "notes.txt");
        assertThat(names(found.skipped())).containsExactly("b.ttl.bak", "catalog.xml", "package.json");
    }

    @Test
    void warnsOfSkippedFiles() {
        write("a.ttl", TRIPLE);
        write("b.dat", TRIPLE);

        assertThat(read.from(folder).warnings()).singleElement().asString().contains("b.dat: skipped");
    }

    @Test
    void expandsGlobsAndListsEachFileOnce() {
        for (String name : List.of("a.ttl", "b.dat", "x/c.ttl", "x/y/d.ttl", "x/e.nt", "v[1]/f.nt")) {
            write(name, TRIPLE);
        }

        assertThat(expand("*.ttl")).containsExactly("a.ttl");
        assertThat(expand("**/*.ttl", "a.ttl", "x/../a.ttl")).containsExactly("a.ttl", "x/c.ttl", "x/y/d.ttl");
        assertThat(expand("x/*.{nt,ttl}", "*.dat")).containsExactly("b.dat", "x/c.ttl", "x/e.nt");
        assertThat(expand("v[1]/f.nt")).containsExactly("v[1]/f.nt");
        assertThat(expand(folder + "/v[1]/*.nt")).containsExactly("v[1]/f.nt");
    }

    @Test
    void saysWhyThereIsNothingToRead() {
        write("docs/table.csv", "a,b");

        assertThatThrownBy(() -> expand("docs")).hasMessageContainingAll("No RDF files in", "table.csv");
        assertThatThrownBy(() -> expand("missing.ttl")).hasMessageContaining("missing.ttl: no such file or folder");
        assertThatThrownBy(() -> expand("docs/*.ttl")).hasMessageContaining("no files match");
        assertThatThrownBy(() -> expand("docs/{a")).hasMessageContaining("not a valid glob");
        assertThatThrownBy(() -> expand()).hasMessageContaining("set sources");
    }

    private List<String> expand(String... sources) {
        return names(SourceFiles.of(List.of(sources), folder, List.of()).files());
    }

    private List<String> names(List<Path> files) {
        return files.stream()
                .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                .toList();
    }
}
