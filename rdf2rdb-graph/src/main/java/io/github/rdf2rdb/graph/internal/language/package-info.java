/** Reads mappings in R2RML and R3M, and checks them against the database. */
@NullMarked
package io.github.rdf2rdb.graph.internal.language;

import org.jspecify.annotations.NullMarked;
