package io.github.rdf2rdb.maven.testing;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles in this JVM as strictly as a user might: any warning fails, as do bad Javadoc and any byte beyond ASCII. */
public final class Javac {
    private static final List<String> OPTIONS =
            List.of("-proc:none", "-Xlint:all,-path", "-Xdoclint:all,-missing", "-Werror");
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();

    /** Shared, so that the jars are opened once. */
    private static final StandardJavaFileManager FILES =
            COMPILER.getStandardFileManager(null, null, StandardCharsets.US_ASCII);

    private Javac() {}

    /** Compiles files, and all files in folders. */
    public static synchronized void compile(List<Path> sources, Path classes) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path source : sources) {
            try (Stream<Path> tree = Files.walk(source)) {
                tree.filter(file -> file.toString().endsWith(".java")).forEach(files::add);
            }
        }
        FILES.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(Files.createDirectories(classes)));
        StringWriter messages = new StringWriter();
        if (!COMPILER.getTask(messages, FILES, null, OPTIONS, null, FILES.getJavaFileObjectsFromPaths(files))
                .call()) {
            throw new AssertionError("The code does not compile:\n" + messages);
        }
    }
}
