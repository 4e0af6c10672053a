package io.github.rdf2rdb.benchmark.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rdf2rdb.server.Server;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** One server in a JVM of its own, so that no peer's code is compiled for another's use of Jetty. */
final class PeerProcess implements AutoCloseable {
    private final Process process;
    private final int port;

    PeerProcess(String kind, Path data) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        process = new ProcessBuilder(
                        java,
                        "-Xmx1g",
                        "-cp",
                        System.getProperty("java.class.path", ""),
                        Main.class.getName(),
                        kind,
                        data.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String line = process.inputReader(UTF_8).readLine();
        if (line == null) {
            throw new IOException("The " + kind + " server did not start");
        }
        port = Integer.parseInt(line);
    }

    int port() {
        return port;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    /** Starts the server that the arguments name, prints its port, and ends with its parent. */
    public static final class Main {
        private Main() {}

        public static void main(String[] args) throws Exception {
            Path data = Path.of(args[1]);
            System.out.println(
                    switch (args[0]) {
                        case "rdf2rdb" ->
                            Server.on(data).port(0).start().address().getPort();
                        case "hand-written" -> HandWrittenRoutes.start(data);
                        default -> Fuseki.start(data);
                    });
            System.in.transferTo(OutputStream.nullOutputStream());
            System.exit(0);
        }
    }
}
