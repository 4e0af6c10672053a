package io.github.rdf2rdb.maven.internal.generate;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Keeps the executions of one project apart. They share the output folders, but no file. */
public final class Executions {
    private static final String DEFAULT = "default";
    private static final String COMMAND_LINE = "default-cli";
    private static final String STATE_SUFFIX = ".state";

    private final String id;
    private final boolean fromCommandLine;
    private final List<String> declared;
    private final Map<Object, Object> context;

    /** The key under which the build remembers who wrote a file. Some file systems ignore case. */
    private record Claim(String file) {
        static Claim on(String file) {
            return new Claim(file.toLowerCase(Locale.ROOT));
        }
    }

    /**
     * Sees the project from one execution.
     *
     * @param declared the ids of the executions in the pom
     * @param context shared by the project's executions, for the length of one build
     */
    public Executions(String id, List<String> declared, Map<Object, Object> context) {
        this.fromCommandLine = id.equals(COMMAND_LINE);
        this.id = fromCommandLine ? DEFAULT : id;
        this.declared = declared;
        this.context = context;
    }

    public String reportName() {
        return id.equals(DEFAULT) ? "report.html" : fileName(id) + "-report.html";
    }

    Path stateFile(Folders folders) {
        return folders.work().resolve(fileName(id) + STATE_SUFFIX);
    }

    Path stagingFolder(Folders folders) {
        return folders.work().resolve(fileName(id) + ".tmp");
    }

    /** An id as a part of a file's name. */
    public static String fileName(String id) {
        return id.matches("[a-z0-9][a-z0-9._-]*")
                ? id
                : id.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-") + "-" + Integer.toHexString(id.hashCode());
    }

    /** Takes the files for this execution. Fails if another has written one of them in this build. */
    void claim(Collection<String> files) {
        if (fromCommandLine) {
            return;
        }
        for (String file : files) {
            Object owner = context.putIfAbsent(Claim.on(file), id);
            if (owner != null && !owner.equals(id)) {
                throw new Rdf2RdbException("The executions '" + owner + "' and '" + id + "' both write " + file
                        + ". Give each its own " + (file.endsWith(".html") ? "report" : "packageName"));
            }
        }
    }

    boolean claimedByAnother(String file) {
        return !id.equals(context.getOrDefault(Claim.on(file), id));
    }

    /** The state files of executions that have been renamed or taken out of the pom. */
    List<Path> abandonedStateFiles(Folders folders) throws IOException {
        Set<String> live = new HashSet<>();
        Stream.concat(declared.stream(), Stream.of(id)).forEach(name -> live.add(fileName(name) + STATE_SUFFIX));
        try (Stream<Path> files = Files.list(folders.work())) {
            return files.filter(file -> file.toString().endsWith(STATE_SUFFIX))
                    .filter(file -> !fromCommandLine && !live.contains(String.valueOf(file.getFileName())))
                    .toList();
        }
    }
}
