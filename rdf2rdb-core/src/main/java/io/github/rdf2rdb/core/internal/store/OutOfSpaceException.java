package io.github.rdf2rdb.core.internal.store;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.IOException;
import java.nio.file.Path;

/** The store's temporary file cannot grow, which is no fault of the input. */
public final class OutOfSpaceException extends Rdf2RdbException {
    private static final long serialVersionUID = 1L;

    OutOfSpaceException(Path directory, IOException cause) {
        super(
                directory + ": cannot write the temporary file for the input that does not fit in memory ("
                        + cause.getMessage()
                        + "); free some space there, or set tempDirectory to a folder on a larger disk",
                cause);
    }
}
