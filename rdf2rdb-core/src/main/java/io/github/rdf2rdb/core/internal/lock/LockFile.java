package io.github.rdf2rdb.core.internal.lock;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.rdf2rdb.core.internal.Place;
import io.github.rdf2rdb.core.internal.load.Misfit;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.SchemaJson;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.schema.View;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The content of {@code rdf2rdb.lock}.
 *
 * @param outliers for each table and property, how many values are accepted although they fit no field
 */
public record LockFile(Schema schema, Map<String, Map<String, Long>> outliers) {
    private static final int FORMAT = 1;
    private static final String REPAIR = ". Restore it from version control, or delete it and run rdf2rdb:lock";

    public static LockFile of(Schema schema, List<Misfit> misfits) {
        Map<String, Map<String, Long>> outliers = new TreeMap<>();
        misfits.forEach(misfit -> outliers.computeIfAbsent(misfit.table(), table -> new TreeMap<>())
                .put(misfit.property(), misfit.example().count()));
        return new LockFile(schema, outliers);
    }

    public boolean pinsTheSameAs(LockFile other) {
        return schema.tables().equals(other.schema.tables())
                && schema.views().equals(other.schema.views())
                && outliers.equals(other.outliers);
    }

    long acceptedOutliers(String table, String property) {
        return outliers.getOrDefault(table, Map.of()).getOrDefault(property, 0L);
    }

    public static LockFile read(Path file) {
        JsonNode root;
        try {
            root = new ObjectMapper().readTree(Files.readAllBytes(file));
        } catch (JsonProcessingException e) {
            Place place = e.getLocation() == null
                    ? new Place(file.toString(), 0, 0)
                    : new Place(
                            file.toString(),
                            e.getLocation().getLineNr(),
                            e.getLocation().getColumnNr());
            throw new Rdf2RdbException(
                    place + ": the lock file is not JSON; does it hold a merge conflict?" + REPAIR.substring(1), e);
        } catch (IOException e) {
            throw new Rdf2RdbException(file + ": cannot read the lock file (" + e + "). Write it with rdf2rdb:lock", e);
        }
        if (!(root instanceof ObjectNode lock) || !lock.path("format").isInt()) {
            throw new Rdf2RdbException(file + ": the lock file has no format" + REPAIR);
        }
        if (lock.path("format").asInt() != FORMAT) {
            throw new Rdf2RdbException(file + " has format " + lock.path("format")
                    + ", and this version of rdf2rdb reads format " + FORMAT + ". Upgrade rdf2rdb");
        }
        Map<String, Map<String, Long>> outliers = new TreeMap<>();
        lock.path("outliers").properties().forEach(table -> table.getValue()
                .properties()
                .forEach(property -> outliers.computeIfAbsent(table.getKey(), key -> new TreeMap<>())
                        .put(property.getKey(), property.getValue().asLong())));
        lock.put("baseIri", "").putObject("prefixes");
        try {
            return new LockFile(requireWhole(SchemaJson.read(lock.toString())), outliers);
        } catch (Rdf2RdbException | IllegalArgumentException e) {
            throw new Rdf2RdbException(file + ": " + e.getMessage() + REPAIR, e);
        }
    }

    /** A merge of two branches can leave good JSON that names a table twice, or one that is gone. */
    private static Schema requireWhole(Schema schema) {
        requireDistinct(Stream.concat(
                schema.tables().stream().map(Table::name),
                schema.views().stream().map(View::name)));
        for (Table table : schema.tables()) {
            requireDistinct(table.fields().stream().map(field -> table.name() + "." + field.name()));
            for (Field field : table.fields()) {
                if (field.content() instanceof Content.References references && references.foreignKey() != null) {
                    schema.table(references.foreignKey().target());
                }
            }
        }
        schema.views().forEach(view -> view.tables().forEach(schema::table));
        return schema;
    }

    private static void requireDistinct(Stream<String> names) {
        Set<String> seen = new HashSet<>();
        names.filter(name -> !seen.add(name)).findFirst().ifPresent(name -> {
            throw new IllegalArgumentException("The schema has " + name + " twice");
        });
    }

    /** Replaces the file in one step, and leaves it alone if it would not change. */
    public void write(Path file) {
        try {
            byte[] text = text().getBytes(StandardCharsets.UTF_8);
            if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), text)) {
                return;
            }
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            Path partial = file.resolveSibling("." + file.getFileName() + ".tmp");
            try {
                Files.move(Files.write(partial, text), file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new Rdf2RdbException(
                    "Cannot write " + file + ": " + e + ". Check the folder, or set lockFile to another", e);
        }
    }

    private String text() throws JsonProcessingException {
        ObjectMapper json = new ObjectMapper();
        ObjectNode lock = json.createObjectNode().put("format", FORMAT);
        lock.setAll(((ObjectNode) json.readTree(SchemaJson.write(schema))).retain("tables", "views"));
        lock.set("outliers", json.valueToTree(outliers));
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        return json.writer(new DefaultPrettyPrinter(separators)
                                .withObjectIndenter(lines)
                                .withArrayIndenter(lines))
                        .writeValueAsString(lock)
                + "\n";
    }
}
