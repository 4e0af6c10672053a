package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.server.Server;
import io.github.rdf2rdb.server.ServerBuilder;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Starts a server inside Maven without the start-up chatter of its libraries. Their warnings still show. */
final class QuietStart {
    private QuietStart() {}

    static synchronized Server of(ServerBuilder server) {
        for (String library : List.of("org.eclipse.jetty", "io.javalin")) {
            System.getProperties().putIfAbsent("org.slf4j.simpleLogger.log." + library, "warn");
        }
        PrintStream errors = System.err;
        System.setErr(new WithoutLoggerAdvice(errors));
        try {
            return server.start();
        } finally {
            System.setErr(errors);
        }
    }

    /** Javalin cannot see Maven's logger, and has no setting that stops it from asking for one. */
    private static final class WithoutLoggerAdvice extends PrintStream {
        WithoutLoggerAdvice(PrintStream errors) {
            super(errors, true, Charset.defaultCharset());
        }

        @Override
        public void println(@Nullable String text) {
            if (text == null || !text.contains("slf4j-simple")) {
                super.println(text);
            }
        }
    }
}
