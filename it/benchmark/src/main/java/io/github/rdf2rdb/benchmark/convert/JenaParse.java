package io.github.rdf2rdb.benchmark.convert;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.lang.StreamRDFCounting;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.riot.system.StreamRDFWriter;

/** The peer: Jena parses a file and prints the number of triples. Given a second file, it writes N-Triples there. */
public final class JenaParse {
    private JenaParse() {}

    public static void main(String[] args) throws IOException {
        if (args.length == 1) {
            parse(args[0], StreamRDFLib.count());
            return;
        }
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(Path.of(args[1])))) {
            parse(args[0], StreamRDFLib.count(StreamRDFWriter.getWriterStream(out, Lang.NTRIPLES)));
        }
    }

    private static void parse(String file, StreamRDFCounting sink) {
        RDFParser.source(Path.of(file)).parse(sink);
        System.out.println(sink.countTriples());
    }
}
