package io.github.rdf2rdb.graph.internal.infer;

import io.github.rdf2rdb.graph.internal.syntax.TextFile;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryParseException;

/** Finds and reads the user's rules. */
public final class RuleFiles {
    private RuleFiles() {}

    /** Reads files in the order given, and those of a folder by name. */
    public static List<InferenceRule> read(List<Path> places, String baseIri) {
        List<InferenceRule> rules = new ArrayList<>();
        List<Path> files = places.stream()
                .flatMap(place -> filesAt(place).stream())
                .distinct()
                .toList();
        for (Path file : files) {
            if (file.toFile().length() == 0) {
                throw new Rdf2RdbException(file + " is empty; write a rule in it, or remove it");
            }
            String name = nameAmong(files, file);
            if (lowerCaseName(file).endsWith(".xml")) {
                rules.addAll(XmlRules.read(file, name, baseIri));
            } else {
                rules.add(construct(file, name, baseIri));
            }
        }
        return rules;
    }

    private static String nameAmong(List<Path> files, Path file) {
        boolean shared = files.stream()
                .anyMatch(other -> !other.equals(file) && lowerCaseName(other).equals(lowerCaseName(file)));
        return String.valueOf(shared ? file : file.getFileName());
    }

    private static List<Path> filesAt(Path place) {
        if (Files.isRegularFile(place)) {
            return List.of(place);
        }
        if (!Files.isDirectory(place)) {
            throw new Rdf2RdbException("rules: " + place + " does not exist. Name a file of rules, or a folder");
        }
        try (Stream<Path> all = Files.walk(place)) {
            List<Path> files = all.filter(file -> lowerCaseName(file).matches("[^.].*\\.(rq|sparql|xml)"))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new Rdf2RdbException(
                        "rules: " + place + " has no rules. End their names in .rq, .sparql or .xml");
            }
            return files;
        } catch (IOException e) {
            throw new Rdf2RdbException("rules: cannot read " + place + " (" + e + "); check its permissions", e);
        }
    }

    private static String lowerCaseName(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    private static InferenceRule construct(Path file, String name, String baseIri) {
        try {
            return InferenceRule.parse(name, TextFile.read(file), baseIri);
        } catch (QueryException e) {
            String place = e instanceof QueryParseException syntax && syntax.getLine() > 0
                    ? ":" + syntax.getLine() + ":" + syntax.getColumn()
                    : "";
            throw new Rdf2RdbException(
                    file + place + ": " + reason(e) + ". A rule file holds one SPARQL CONSTRUCT query", e);
        }
    }

    /** The first line of the parser's message, without the position. */
    static String reason(QueryException failure) {
        return String.valueOf(failure.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll("(?i)( at )?line \\d+, column \\d+[.:]? ?", " ")
                .strip();
    }
}
