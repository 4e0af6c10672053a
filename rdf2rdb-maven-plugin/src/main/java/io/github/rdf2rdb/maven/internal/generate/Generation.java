package io.github.rdf2rdb.maven.internal.generate;

import io.github.rdf2rdb.core.ConversionLog;
import io.github.rdf2rdb.core.Converter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** One execution of the goal: brings the generated files up to date, or finds that they are. */
public final class Generation {
    private static final int MAX_LOGGED_CHANGES = 3;

    private final Request request;
    private final Executions executions;
    private final ConversionLog log;
    private final Folders folders;
    private final Outputs outputs;

    public Generation(Request request, Executions executions, ConversionLog log) {
        this.request = request;
        this.executions = executions;
        this.log = log;
        this.folders = request.folders();
        this.outputs = new Outputs(folders);
    }

    /**
     * Returns whether any file may have changed. The converter is only asked for when there is work for it, so that a
     * build without changes loads neither Jena nor SQLite.
     */
    public boolean run(Supplier<Converter> converter) throws IOException {
        Path stateFile = executions.stateFile(folders);
        BuildState earlier = BuildState.read(stateFile);
        // Inputs are stamped before they are read, so that an edit during the conversion counts next time.
        BuildState state = new BuildState(
                request.plugin(),
                request.settings(),
                stamp(request.inputs().stream().map(folders::nameOf).toList(), earlier.inputs()),
                stamp(earlier.outputs().keySet(), earlier.outputs()));
        List<String> changes = state.changesSince(earlier);
        if (changes.isEmpty()) {
            executions.claim(state.outputs().keySet());
            log.info(request.api().qualifiedDatabaseClass() + " is up to date");
        } else {
            log.info("Generating, because " + summary(changes));
            state = state.withOutputs(
                    stamp(regenerate(converter.get(), earlier.outputs().keySet()), Map.of()));
            log.info("Sources: " + request.api().qualifiedDatabaseClass() + " in " + folders.nameOf(folders.sources()));
        }
        if (!state.equals(earlier)) {
            state.write(stateFile);
        }
        List<Path> abandoned = executions.abandonedStateFiles(folders);
        for (Path file : abandoned) {
            removeLeftovers(
                    BuildState.read(file).outputs().keySet(), state.outputs().keySet());
            Files.delete(file);
        }
        return !changes.isEmpty() || !abandoned.isEmpty();
    }

    /** Returns the names of the new outputs. */
    private Set<String> regenerate(Converter converter, Set<String> earlier) throws IOException {
        try (Staging staging = new Staging(executions.stagingFolder(folders), request)) {
            Map<Path, Path> staged = staging.fill(converter, log);
            List<String> names = staged.keySet().stream().map(folders::nameOf).toList();
            executions.claim(names);
            for (Path file : staged.keySet()) {
                if (!earlier.contains(folders.nameOf(file))) {
                    outputs.requireReplaceable(file);
                }
            }
            // Leftovers go first: where case is ignored, DataSet.java and Dataset.java are one file.
            Set<String> current = Set.copyOf(names);
            removeLeftovers(earlier, current);
            for (Map.Entry<Path, Path> file : staged.entrySet()) {
                outputs.replace(file.getKey(), file.getValue());
            }
            return current;
        }
    }

    private void removeLeftovers(Set<String> earlier, Set<String> current) throws IOException {
        for (String name : earlier) {
            if (!current.contains(name) && !executions.claimedByAnother(name)) {
                outputs.remove(folders.fileOf(name));
            }
        }
    }

    private Map<String, Stamp> stamp(Collection<String> names, Map<String, Stamp> earlier) throws IOException {
        Map<String, Stamp> stamps = new TreeMap<>();
        for (String name : names) {
            stamps.put(name, Stamp.of(folders.fileOf(name), earlier.get(name)));
        }
        return stamps;
    }

    private static String summary(List<String> changes) {
        int more = changes.size() - MAX_LOGGED_CHANGES;
        return changes.stream()
                .limit(MAX_LOGGED_CHANGES)
                .collect(Collectors.joining(", ", "", more > 0 ? ", and " + more + " more" : ""));
    }
}
