package io.github.rdf2rdb.core.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Learns which keys the JSON-LD processor drops on this thread. It tells only its log. */
final class UndefinedKeys implements AutoCloseable {
    private static final ThreadLocal<@Nullable UndefinedKeys> LISTENER = new ThreadLocal<>();

    /** Held, because a logger that is collected forgets its filter. */
    private static final Logger LOGGER = Logger.getLogger("com.apicatalog.jsonld.expansion.ObjectExpansion1314");

    private final List<String> keys = new ArrayList<>();

    private UndefinedKeys() {}

    static UndefinedKeys listen() {
        LOGGER.setLevel(Level.WARNING);
        LOGGER.setFilter(UndefinedKeys::passOn);
        UndefinedKeys listener = new UndefinedKeys();
        LISTENER.set(listener);
        return listener;
    }

    private static boolean passOn(LogRecord record) {
        UndefinedKeys listener = LISTENER.get();
        if (listener != null && record.getMessage().startsWith("An undefined term")) {
            listener.keys.add(JsonMask.unmask(String.valueOf(record.getParameters()[0])));
        }
        return listener == null;
    }

    List<String> keys() {
        return keys;
    }

    @Override
    public void close() {
        LISTENER.remove();
    }
}
