package io.github.rdf2rdb.maven.internal.emit;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * What the generated code is called.
 *
 * @param name the start of the database class's name
 * @param server whether there is a main class that serves the database
 */
public record ApiName(String packageName, String name, boolean server) {
    private static final String DATABASE = "Database";
    private static final String IDENTIFIER = "[A-Za-z_][A-Za-z0-9_]*";

    public ApiName(String packageName, String name) {
        this(packageName, name, false);
    }

    /** Checks the names that the user gave, and makes the others from the project's coordinates. */
    public static ApiName of(@Nullable String packageName, @Nullable String name, String groupId, String artifactId) {
        return new ApiName(
                packageName == null ? defaultPackage(groupId, artifactId) : checkedPackage(packageName),
                name == null ? defaultName(artifactId) : checkedName(name));
    }

    private static String checkedPackage(String packageName) {
        if (!packageName.equals(repairedPackage(packageName))) {
            throw new Rdf2RdbException("packageName: '" + packageName + "' cannot be a Java package."
                    + " Give ASCII names with dots between them, like " + repairedPackage(packageName));
        }
        return packageName;
    }

    private static String checkedName(String name) {
        if (!name.matches(IDENTIFIER)) {
            throw new Rdf2RdbException("name: '" + name + "' cannot start the name of a Java class."
                    + " Give ASCII letters and digits, like " + defaultName(name));
        }
        return MemberNames.capitalize(name);
    }

    private static String defaultPackage(String groupId, String artifactId) {
        String group = repairedPackage(groupId.toLowerCase(Locale.ROOT));
        String artifact = repairedPackage(artifactId.toLowerCase(Locale.ROOT));
        if (("." + group).endsWith("." + artifact)) {
            return group;
        }
        return artifact.startsWith(group + ".") ? artifact : group + "." + artifact;
    }

    private static String repairedPackage(String text) {
        List<String> parts = new ArrayList<>();
        for (String raw : text.split("[./]", -1)) {
            String part = raw.replaceAll("[^A-Za-z0-9_]", "");
            if (!part.isEmpty()) {
                // The JVM refuses to load classes from the package java.
                boolean reserved = SourceVersion.isKeyword(part, SourceVersion.RELEASE_17)
                        || (parts.isEmpty() && part.equals("java"));
                parts.add((part.matches(IDENTIFIER) ? "" : "_") + part + (reserved ? "_" : ""));
            }
        }
        return parts.isEmpty() ? "data" : String.join(".", parts);
    }

    private static String defaultName(String artifactId) {
        String name = Arrays.stream(artifactId.split("[^A-Za-z0-9]+", -1))
                .map(MemberNames::capitalize)
                .collect(Collectors.joining())
                .replaceFirst("(?<=.)" + DATABASE + "$", "");
        return name.matches(IDENTIFIER) ? name : "Rdf" + name;
    }

    public ApiName withServer(boolean wanted) {
        return new ApiName(packageName, name, wanted);
    }

    public String databaseClass() {
        return name + DATABASE;
    }

    public String qualifiedDatabaseClass() {
        return packageName + "." + databaseClass();
    }

    public String packagePath() {
        return packageName.replace('.', '/');
    }

    /** The name of the starting copy, beside the database class. */
    public String databaseResource() {
        return name.toLowerCase(Locale.ROOT) + ".db";
    }

    /** The name of the schema that the code was generated from, beside the database class. */
    public String schemaResource() {
        return name.toLowerCase(Locale.ROOT) + ".schema.json";
    }
}
