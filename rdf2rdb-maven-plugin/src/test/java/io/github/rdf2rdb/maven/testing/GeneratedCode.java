package io.github.rdf2rdb.maven.testing;

import io.github.rdf2rdb.core.Converter;
import io.github.rdf2rdb.maven.internal.emit.ApiName;
import io.github.rdf2rdb.maven.internal.generate.Generator;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Code that was generated, compiled under {@code -Xlint:all -Werror}, and loaded. Its classes extend the runtime classes
 * that the test sees.
 *
 * <pre>{@code
 * try (GeneratedCode code = GeneratedCode.of(Converter.from(file), "Library", folder);
 *         Database<?> database = code.openTemporary()) {
 *     Dao<?> books = GeneratedCode.call(database, "book");
 * }
 * }</pre>
 */
public final class GeneratedCode implements AutoCloseable {
    private final ApiName api;
    private final Schema schema;
    private final Path folder;
    private final URLClassLoader loader;

    private GeneratedCode(ApiName api, Schema schema, Path folder) throws IOException {
        this.api = api;
        this.schema = schema;
        this.folder = folder;
        this.loader = new URLClassLoader(
                new URL[] {folder.resolve("classes").toUri().toURL()}, GeneratedCode.class.getClassLoader());
    }

    /** Generates {@code org.example.<name>Database}, and compiles it together with any sources that use it. */
    public static GeneratedCode of(Converter converter, String name, Path folder, Path... otherSources) {
        return of(converter, new ApiName("org.example", name), folder, otherSources);
    }

    /** The same, in any package. The other sources may be files or folders. */
    public static GeneratedCode of(Converter converter, ApiName api, Path folder, Path... otherSources) {
        try {
            Path own = Files.createTempDirectory(folder, "generated");
            Schema schema = Generator.write(converter, api, own.resolve("sources"), own.resolve("classes"));
            List<Path> sources = new ArrayList<>(List.of(otherSources));
            sources.add(own.resolve("sources"));
            Javac.compile(sources, own.resolve("classes"));
            return new GeneratedCode(api, schema, own);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Schema schema() {
        return schema;
    }

    /** The folder of the generated package's sources. */
    public Path sources() {
        return folder.resolve("sources").resolve(api.packagePath());
    }

    /** The starting copy of the database. */
    public Path databaseFile() {
        return folder.resolve("classes").resolve(api.packagePath()).resolve(api.databaseResource());
    }

    /** A class by its full name, or by its simple name if it is in the generated package. */
    public Class<?> load(String name) {
        try {
            return Class.forName(name.contains(".") ? name : api.packageName() + "." + name, true, loader);
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // No test can name a generated type.
    public <T> T openTemporary() {
        return call(load(api.databaseClass()), "openTemporary");
    }

    /** Opens a {@code Path}, a JDBC URL or a {@code DataSource}. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // No test can name a generated type.
    public <T> T open(Object location) {
        return call(load(api.databaseClass()), "open", location);
    }

    /** Calls a public method of an object, or a static one of a class. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // No test can name a generated type.
    public static <T> T call(Object target, String name, Object... arguments) {
        Class<?> type = target instanceof Class<?> named ? named : target.getClass();
        Method method = Arrays.stream(type.getMethods())
                .filter(candidate -> candidate.getName().equals(name) && accepts(candidate, arguments))
                .findFirst()
                .orElseThrow(() -> new AssertionError(type.getName() + " has no such method: " + name));
        try {
            return (T) method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new LinkageError(name, e);
        }
    }

    private static boolean accepts(Method method, Object[] arguments) {
        Class<?>[] types = method.getParameterTypes();
        boolean accepts = types.length == arguments.length;
        for (int i = 0; accepts && i < types.length; i++) {
            accepts = arguments[i] == null || types[i].isPrimitive() || types[i].isInstance(arguments[i]);
        }
        return accepts;
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
