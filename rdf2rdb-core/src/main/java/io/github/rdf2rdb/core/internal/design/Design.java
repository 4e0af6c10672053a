package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.runtime.internal.schema.Schema;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;

/**
 * A schema, and what goes where in it.
 *
 * @param members the resources of each of the schema's tables, in the same order
 * @param reasons why each table or view is one, by its name
 */
public record Design(Schema schema, List<IntList> members, Map<String, String> reasons) {}
