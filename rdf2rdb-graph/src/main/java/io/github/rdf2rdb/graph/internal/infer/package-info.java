/** Derives triples from a graph by RDFS and by the user's rules. */
@NullMarked
package io.github.rdf2rdb.graph.internal.infer;

import org.jspecify.annotations.NullMarked;
