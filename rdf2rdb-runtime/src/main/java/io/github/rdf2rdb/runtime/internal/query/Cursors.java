package io.github.rdf2rdb.runtime.internal.query;

import io.github.rdf2rdb.runtime.QueryException;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The sort keys of a page's last row, as text that is safe in a URL. */
final class Cursors {
    private static final String MISSING = "~";

    private Cursors() {}

    /** @param signature tells the query's table and order from those of others */
    static String write(String signature, List<@Nullable Object> values) {
        StringJoiner cursor = new StringJoiner(".").add(signature);
        for (Object value : values) {
            cursor.add(
                    value == null
                            ? MISSING
                            : Base64.getUrlEncoder()
                                    .withoutPadding()
                                    .encodeToString(ValueText.write(value).getBytes(StandardCharsets.UTF_8)));
        }
        return cursor.toString();
    }

    static List<@Nullable Object> read(String cursor, String signature, List<ValueType> types) {
        String[] parts = cursor.split("\\.", -1);
        if (parts.length != types.size() + 1 || !parts[0].equals(signature)) {
            throw foreign();
        }
        List<@Nullable Object> values = new ArrayList<>();
        for (ValueType type : types) {
            String part = parts[values.size() + 1];
            values.add(part.equals(MISSING) ? null : decode(type, part));
        }
        return values;
    }

    private static Object decode(ValueType type, String part) {
        Object bytes = ValueText.parse(ValueType.BYTES, part.replace('-', '+').replace('_', '/'));
        Object value = bytes == null ? null : ValueText.parse(type, new String((byte[]) bytes, StandardCharsets.UTF_8));
        if (value == null) {
            throw foreign();
        }
        return value;
    }

    private static QueryException foreign() {
        return new QueryException(
                "The cursor is not from a page of this table in this order; start again from the first page", 0);
    }
}
