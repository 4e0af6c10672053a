package io.github.rdf2rdb.graph.internal.read;

import io.github.rdf2rdb.runtime.internal.value.ValueType;

final class PostgresGraphSyntax implements GraphSyntax {
    static final GraphSyntax INSTANCE = new PostgresGraphSyntax();

    private PostgresGraphSyntax() {}

    @Override
    public String dataVersionQuery() {
        return "SELECT pg_current_snapshot()::text";
    }

    @Override
    public String writerTurnQuery() {
        return "SELECT pg_advisory_xact_lock(hashtext('rdf2rdb ' || coalesce(current_schema(), '')))";
    }

    @Override
    public String irregular(String column, ValueType type) {
        return switch (type) {
            case DOUBLE -> column + " = 'NaN'";
            case DECIMAL -> column + "::text IN ('NaN', 'Infinity', '-Infinity')";
            case DATE, LOCAL_DATE_TIME, OFFSET_DATE_TIME -> column + " NOT BETWEEN '0001-01-02' AND '9999-12-31'";
            default -> "1 = 0";
        };
    }

    @Override
    public String byCodePoint(String text) {
        return text + " COLLATE \"C\"";
    }

    @Override
    public String sortsUnlikeJava(String text) {
        return byCodePoint(text) + " ~ ('[' || chr(57344) || '-' || chr(65535) || ']')";
    }

    @Override
    public String positionFunction() {
        return "strpos";
    }
}
