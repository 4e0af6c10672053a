/** Runs SPARQL queries and updates: in SQL where the planner can, and otherwise in ARQ over the graph's finds. */
@NullMarked
package io.github.rdf2rdb.graph.internal.sparql;

import org.jspecify.annotations.NullMarked;
