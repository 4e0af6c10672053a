package io.github.rdf2rdb.core;

/** Receives the few lines that a conversion has to say, progress included. It may be called from any thread. */
@FunctionalInterface
public interface ConversionLog {
    void info(String line);

    default void warn(String line) {
        info("Warning: " + line);
    }
}
