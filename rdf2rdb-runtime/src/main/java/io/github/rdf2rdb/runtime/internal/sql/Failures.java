package io.github.rdf2rdb.runtime.internal.sql;

import io.github.rdf2rdb.runtime.ConflictException;
import io.github.rdf2rdb.runtime.DatabaseException;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.TimeLimitException;
import java.sql.SQLDataException;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Words for the failures of a database, by SQLSTATE. They hold no SQL, so a server may pass them on. */
public final class Failures {
    /** Begins the message of a failure that has no words of its own. */
    public static final String REFUSED = "The database refused a statement";

    static final String CONSTRAINT = "23000";
    static final String FOREIGN_KEY = "23503";
    static final String DUPLICATE = "23505";
    static final String READ_ONLY = "25006";
    static final String ABORTED = "25P02";
    static final String OVERTAKEN = "40001";
    static final String DISK_FULL = "53100";
    static final String BUSY = "55P03";
    static final String CANCELLED = "57014";
    static final String DAMAGED = "XX001";
    private static final String DEADLOCK = "40P01";
    private static final String OUT_OF_RANGE = "22003";

    private Failures() {}

    static Rdf2RdbException explain(String place, String state, SQLException cause) {
        if (cause instanceof SQLDataException) {
            return new DatabaseException(String.valueOf(cause.getMessage()), cause);
        }
        return switch (state) {
            case DUPLICATE -> new ConflictException("Another row already has a value that must be unique", cause);
            case FOREIGN_KEY -> new ConflictException("The change would leave a reference to a missing row", cause);
            case OVERTAKEN, DEADLOCK ->
                new ConflictException("Another transaction changed the same data first; try again", cause);
            case BUSY -> new TimeLimitException("Another writer holds the database; try again", cause);
            case CANCELLED -> timeUp(cause);
            default ->
                state.startsWith("23")
                        ? new ConflictException("The change breaks a constraint of the database", cause)
                        : new DatabaseException(describe(place, state), cause);
        };
    }

    static TimeLimitException timeUp(@Nullable SQLException cause) {
        return new TimeLimitException("The query ran past its time limit; narrow it or add an index", cause);
    }

    private static String describe(String place, String state) {
        return switch (state) {
            case READ_ONLY -> place + ": the database is read-only; check the permissions of the file or the account";
            case ABORTED -> "An earlier failure ended the transaction, and none of its changes were kept";
            case DISK_FULL -> place + ": the disk that holds the database is full";
            case DAMAGED -> place + ": the file is not a database, or is damaged; check the path or restore a backup";
            case OUT_OF_RANGE -> "A number grew too large for its type";
            default ->
                state.startsWith("08") || state.startsWith("57P")
                        ? "The connection to the database was lost; try again"
                        : REFUSED + "; the cause has its reason";
        };
    }
}
