package io.github.rdf2rdb.benchmark.plugin;

import io.github.rdf2rdb.benchmark.Medians;
import io.github.rdf2rdb.benchmark.Processes;
import io.github.rdf2rdb.benchmark.Results;
import io.github.rdf2rdb.benchmark.Workbench;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Times a whole Maven build in which {@code generate} has nothing to do, beside one in which it is skipped. */
public final class UnchangedBuild {
    private static final double MAX_EXTRA_SECONDS = 0.3;

    private final Path pom;
    private final Path data;

    private UnchangedBuild(Path pom, Path data) {
        this.pom = pom;
        this.data = data;
    }

    public static void measure(Workbench bench) throws Exception {
        Path example = Path.of(property("project"), "it/examples/solar-system/pom.xml");
        Path pom = Files.createDirectories(bench.file("unchanged-build")).resolve("pom.xml");
        Files.writeString(pom, Files.readString(example).replace("@project.version@", property("version")));
        UnchangedBuild build = new UnchangedBuild(pom, bench.bsbm("nt"));
        build.run(false, "BUILD SUCCESS");

        List<Medians.Outcome> medians =
                Medians.of(bench.runs(), () -> build.run(false, "is up to date"), () -> build.run(true, "Skipped"));
        double unchanged = medians.get(0).figure();
        double skipped = medians.get(1).figure();
        bench.results()
                .add(
                        "`generate` when nothing changed",
                        Results.figure(unchanged, "s"),
                        "with `skip`: " + Results.figure(skipped, "s"),
                        Results.figure(unchanged - skipped, "s more"),
                        "at most " + MAX_EXTRA_SECONDS + " s more",
                        unchanged - skipped <= MAX_EXTRA_SECONDS);
    }

    private Medians.Outcome run(boolean skip, String expected) throws IOException, InterruptedException {
        String maven = Path.of(property("maven"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd")
                .toString();
        Medians.Outcome outcome = Processes.run(new ProcessBuilder(
                maven,
                "--batch-mode",
                "--file=" + pom,
                "-Dmaven.repo.local=" + property("repository"),
                "-Drdf2rdb.sources=" + data,
                "-Drdf2rdb.skip=" + skip,
                "generate-sources"));
        if (!outcome.answer().toString().contains(expected)) {
            throw new IllegalStateException("The log lacks '" + expected + "':\n" + outcome.answer());
        }
        return new Medians.Outcome(outcome.figure(), expected);
    }

    private static String property(String name) {
        return Objects.requireNonNull(System.getProperty("benchmark." + name), name);
    }
}
