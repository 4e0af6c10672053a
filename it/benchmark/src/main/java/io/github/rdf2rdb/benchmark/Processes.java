package io.github.rdf2rdb.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Times whole processes, start-up included, as a user waits for them. */
public final class Processes {
    /** Jena starts every module that it finds, and the peers of other suites must not slow it down here. */
    private static final Pattern OTHER_PEERS = Pattern.compile("jena-(tdb|dboe|fuseki|shacl|shex|rdfpatch|text).*");

    private Processes() {}

    /** Runs a main class in a new JVM. The figure is seconds, and the answer is what it prints. */
    public static Medians.Outcome java(List<String> options, Class<?> main, Object... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(List.of("-cp", classPath(), main.getName()));
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        return run(new ProcessBuilder(command));
    }

    /** Runs any command to its end. The figure is seconds, and the answer is what it prints. */
    public static Medians.Outcome run(ProcessBuilder command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command.command() + " failed:\n" + output);
        }
        return new Medians.Outcome((System.nanoTime() - start) / 1e9, output.strip());
    }

    private static String classPath() {
        return Arrays.stream(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
                .filter(entry -> !OTHER_PEERS.matcher(new File(entry).getName()).matches())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
