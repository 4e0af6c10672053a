package io.github.rdf2rdb.graph.internal.translate;

import java.util.List;

/**
 * A translated SELECT.
 *
 * @param labels what SQL calls the columns
 * @param columns a variable for each
 */
record Result(String sparql, List<String> labels, List<Value> columns) {
    List<String> variables() {
        return columns.stream().map(Value::sparql).toList();
    }
}
