package io.github.rdf2rdb.graph.internal.read;

import io.github.rdf2rdb.runtime.internal.value.ValueType;
import org.jspecify.annotations.Nullable;

final class SqliteGraphSyntax implements GraphSyntax {
    static final GraphSyntax INSTANCE = new SqliteGraphSyntax();

    private SqliteGraphSyntax() {}

    @Override
    public String dataVersionQuery() {
        return "SELECT data_version || ':' || total_changes() FROM pragma_data_version";
    }

    @Override
    public @Nullable String writerTurnQuery() {
        return null;
    }

    @Override
    public String irregular(String column, ValueType type) {
        String time = "strftime('%Y-%m-%dT%H:%M:%S', substr(@, 1, 19)) = substr(@, 1, 19) AND @ GLOB '[0-9]*'";
        String regular =
                switch (type) {
                    case STRING, LANG_STRING -> "typeof(@) = 'text'";
                    case LONG -> "typeof(@) = 'integer'";
                    case DECIMAL -> "typeof(@) = 'integer' OR (typeof(@) = 'real' AND @ - @ = 0)";
                    case DOUBLE -> "typeof(@) IN ('integer', 'real')";
                    case BOOLEAN -> "@ IN (0, 1)";
                    case BYTES -> "typeof(@) = 'blob'";
                    case DATE -> "date(@) = @ AND length(@) = 10";
                    case LOCAL_DATE_TIME ->
                        time
                                + " AND (length(@) = 19 OR (substr(@, 20) GLOB '.*[1-9]' AND substr(@, 21) NOT GLOB '*[^0-9]*'))";
                    case OFFSET_DATE_TIME ->
                        time + " AND (substr(@, 20) = '+00:00' OR substr(@, 20) GLOB '.*[1-9]+00:00')";
                };
        return ("(@ IS NOT NULL AND (" + regular + ") IS NOT TRUE)").replace("@", column);
    }

    @Override
    public String byCodePoint(String text) {
        return text + " COLLATE BINARY";
    }

    @Override
    public String sortsUnlikeJava(String text) {
        return text + " GLOB '*[' || char(57344) || '-' || char(65533) || ']*'";
    }

    @Override
    public String positionFunction() {
        return "instr";
    }
}
