package io.github.rdf2rdb.benchmark.dao;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.maven.internal.emit.ApiName;
import io.github.rdf2rdb.maven.internal.generate.Generator;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import javax.tools.ToolProvider;

/**
 * The code in {@code src/main/consumer}, compiled against the DAOs of a BSBM file. That cannot happen in the build,
 * because the data is not part of the project.
 */
record Application(Path classes) {
    private static final ApiName API = new ApiName("org.example.bsbm", "Bsbm");

    static Application build(Path data, Path consumerSources, Path emptyFolder) throws IOException {
        Path generated = emptyFolder.resolve("sources");
        Path classes = emptyFolder.resolve("classes");
        Generator.write(Converter.from(data), API, generated, classes);
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-Xlint:all,-path", "-Werror", "-d", classes.toString()));
        for (Path folder : List.of(generated, consumerSources)) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.filter(Files::isRegularFile).forEach(file -> arguments.add(file.toString()));
            }
        }
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException(
                    consumerSources + " does not compile against the code generated from " + data);
        }
        return new Application(classes);
    }

    Path startingCopy() {
        return classes.resolve(API.packagePath()).resolve(API.databaseResource());
    }

    /** An instance of one of its classes, on a database that is given by its JDBC URL or as a {@code DataSource}. */
    <T> T open(Class<T> type, String simpleName, Object database) throws IOException, ReflectiveOperationException {
        ClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, Application.class.getClassLoader());
        return type.cast(loader.loadClass(API.packageName() + "." + simpleName)
                .getConstructor(database instanceof String ? String.class : DataSource.class)
                .newInstance(database));
    }
}
