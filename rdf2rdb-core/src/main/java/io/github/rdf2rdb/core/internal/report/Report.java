package io.github.rdf2rdb.core.internal.report;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.rdf2rdb.core.internal.analyze.GraphFigures;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Writes an outcome as one HTML page that needs nothing else, and as JSON beside it. */
public final class Report {
    private Report() {}

    /** The page's file for a path that names the page, the JSON, or a folder for both. */
    public static Path pageFor(Path path) {
        String name = String.valueOf(path.getFileName());
        if (Files.isDirectory(path) || !name.matches("(?i).+\\.(html?|json)")) {
            return path.resolve("report.html");
        }
        return path.resolveSibling(name.replaceFirst("(?i)\\.json$", ".html"));
    }

    public static void write(Outcome outcome, GraphFigures figures, Path page) {
        Path json = page.resolveSibling(String.valueOf(page.getFileName()).replaceFirst("(?i)\\.html?$", ".json"));
        ReportData data = ReportData.of(outcome, figures);
        try {
            Files.createDirectories(Objects.requireNonNull(page.toAbsolutePath().getParent()));
            Files.writeString(page, new ReportPage(data, outcome.design().schema()).html());
            DefaultPrettyPrinter printer =
                    new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
            new ObjectMapper().writer(printer).writeValue(json.toFile(), data);
        } catch (IOException e) {
            throw new Rdf2RdbException(
                    "The database is complete, but the report " + page + " cannot be written: " + e
                            + ". Set report to another place",
                    e);
        }
    }
}
