package io.github.rdf2rdb.maven.internal.generate;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Function;

/** What one execution read and wrote. Files are named relative to the project. */
record BuildState(String plugin, Map<String, String> settings, Map<String, Stamp> inputs, Map<String, Stamp> outputs) {
    static final BuildState NONE = new BuildState("", Map.of(), Map.of(), Map.of());

    private static final String PLUGIN = "plugin";
    private static final String SETTING = "setting.";
    private static final String INPUT = "input.";
    private static final String OUTPUT = "output.";

    /** The state in the file, or {@link #NONE} if that is missing or damaged. */
    static BuildState read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return NONE;
        }
        Properties properties = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            properties.load(in);
        } catch (IllegalArgumentException e) {
            return NONE;
        }
        return new BuildState(
                properties.getProperty(PLUGIN, ""),
                section(properties, SETTING, Function.identity()),
                section(properties, INPUT, Stamp::parse),
                section(properties, OUTPUT, Stamp::parse));
    }

    private static <T> Map<String, T> section(Properties properties, String prefix, Function<String, T> parser) {
        Map<String, T> section = new TreeMap<>();
        for (String key : properties.stringPropertyNames()) {
            if (key.startsWith(prefix)) {
                section.put(key.substring(prefix.length()), parser.apply(properties.getProperty(key, "")));
            }
        }
        return section;
    }

    void write(Path file) throws IOException {
        Properties properties = new Properties();
        properties.setProperty(PLUGIN, plugin);
        settings.forEach((name, value) -> properties.setProperty(SETTING + name, value));
        inputs.forEach((name, stamp) -> properties.setProperty(INPUT + name, stamp.text()));
        outputs.forEach((name, stamp) -> properties.setProperty(OUTPUT + name, stamp.text()));
        try (OutputStream out = Files.newOutputStream(file)) {
            properties.store(out, "What rdf2rdb:generate last read and wrote");
        }
    }

    BuildState withOutputs(Map<String, Stamp> newOutputs) {
        return new BuildState(plugin, settings, inputs, newOutputs);
    }

    /** Why the output of the earlier build does not do for this one. Empty if it does. */
    List<String> changesSince(BuildState earlier) {
        if (earlier.outputs.isEmpty()) {
            return List.of("there is no earlier output");
        }
        if (!plugin.equals(earlier.plugin)) {
            return List.of("the plugin's version has changed");
        }
        List<String> changes = new ArrayList<>();
        settings.forEach((name, value) -> {
            if (!value.equals(earlier.settings.get(name))) {
                changes.add("the setting " + name + " has changed");
            }
        });
        inputs.forEach((name, stamp) -> {
            Stamp before = earlier.inputs.get(name);
            if (before == null || !before.sameContent(stamp)) {
                changes.add(name + (before == null ? " is new" : " has changed"));
            }
        });
        earlier.inputs.keySet().stream()
                .filter(name -> !inputs.containsKey(name))
                .forEach(name -> changes.add(name + " is no longer an input"));
        earlier.outputs.forEach((name, before) -> {
            Stamp stamp = outputs.get(name);
            if (stamp == null || stamp.missing()) {
                changes.add(name + " is missing");
            } else if (!before.sameContent(stamp)) {
                changes.add(name + " was edited");
            }
        });
        return changes;
    }
}
