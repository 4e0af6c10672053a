package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.core.ConversionLog;
import org.apache.maven.plugin.logging.Log;

/** Passes what a conversion says on to the build's log. */
record MavenLog(Log log) implements ConversionLog {
    @Override
    public void info(String line) {
        log.info(line);
    }

    @Override
    public void warn(String line) {
        log.warn(line);
    }
}
