/** Runs SQL in a transaction, and finds the triples that match a pattern. */
@NullMarked
package io.github.rdf2rdb.graph.internal.read;

import org.jspecify.annotations.NullMarked;
