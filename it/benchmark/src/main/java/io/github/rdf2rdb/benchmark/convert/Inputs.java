package io.github.rdf2rdb.benchmark.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rdf2rdb.benchmark.Workbench;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** The N-Triples files that the suites derive from BSBM or make up. Each is the same on every run. */
final class Inputs {
    private static final int MEMBERS_PER_CLASS = 12;
    private static final String TYPE = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>";

    private Inputs() {}

    @FunctionalInterface
    private interface Lines {
        void writeTo(Writer out) throws IOException;
    }

    /** Copies of BSBM that share the vocabulary, but no instance. */
    static Path copies(Workbench bench, int count) throws IOException {
        Path original = bench.bsbm("nt");
        return input(bench, "bsbm-" + count + "-copies.nt", out -> {
            List<String> lines = Files.readAllLines(original);
            for (int copy = 0; copy < count; copy++) {
                String renamed = "/instances" + copy + "/";
                for (String line : lines) {
                    out.append(line.replace("/instances/", renamed)).append('\n');
                }
            }
        });
    }

    static Path shuffled(Workbench bench) throws IOException {
        Path original = bench.bsbm("nt");
        return input(bench, "bsbm-shuffled.nt", out -> {
            List<String> lines = new ArrayList<>(Files.readAllLines(original));
            Collections.shuffle(lines, new Random(1));
            for (String line : lines) {
                out.append(line).append('\n');
            }
        });
    }

    /**
     * BSBM with 1% of its triples changed, all over the file. Each gets the value of the last triple before it that
     * has the same property. Classes stay as they are.
     */
    static Path edited(Workbench bench) throws IOException {
        Path original = bench.bsbm("nt");
        return input(bench, "bsbm-edited.nt", out -> {
            List<String> lines = Files.readAllLines(original);
            Set<String> known = new HashSet<>(lines);
            Map<String, String> lastValues = new HashMap<>();
            Random random = new Random(1);
            int due = 0;
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get(i);
                String[] parts = line.split(" ", 3);
                String last = lastValues.put(parts[1], parts[2]);
                String changed = parts[0] + " " + parts[1] + " " + last;
                due += i % 100 == 0 ? 1 : 0;
                if (due > 0
                        && random.nextInt(10) == 0
                        && last != null
                        && !parts[1].equals(TYPE)
                        && known.add(changed)) {
                    line = changed;
                    due--;
                }
                out.append(line).append('\n');
            }
        });
    }

    /** Classes that each have a property of their own, and refer to the next class. */
    static Path manyClasses(Workbench bench, int classes) throws IOException {
        return input(bench, classes + "-classes.nt", out -> {
            for (int kind = 0; kind < classes; kind++) {
                for (int member = 0; member < MEMBERS_PER_CLASS; member++) {
                    String subject = iri("thing" + kind + "-" + member);
                    triple(out, subject, TYPE, iri("Kind" + kind));
                    triple(out, subject, iri("name"), "\"Thing " + member + '"');
                    triple(out, subject, iri("trait" + kind), "\"value " + member + '"');
                    triple(out, subject, iri("next" + kind), iri("thing" + (kind + 1) % classes + "-" + member));
                }
            }
        });
    }

    /** Untyped resources that each have a few of many properties, so that hardly two look alike. */
    static Path manyProperties(Workbench bench, int properties) throws IOException {
        return input(bench, properties + "-properties.nt", out -> {
            Random random = new Random(1);
            for (int resource = 0; resource < properties * 5; resource++) {
                for (int i = 0; i < 10; i++) {
                    triple(out, iri("thing" + resource), iri("trait" + random.nextInt(properties)), "\"" + i + '"');
                }
            }
        });
    }

    private static String iri(String name) {
        return "<http://example.org/" + name + ">";
    }

    private static void triple(Writer out, String subject, String predicate, String object) throws IOException {
        out.write(subject + " " + predicate + " " + object + " .\n");
    }

    private static Path input(Workbench bench, String name, Lines lines) throws IOException {
        return bench.input(name, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
            lines.writeTo(out);
            out.flush();
        });
    }
}
