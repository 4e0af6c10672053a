/** Measures the graph and its SPARQL beside Jena's TDB2. */
@NullMarked
package io.github.rdf2rdb.benchmark.sparql;

import org.jspecify.annotations.NullMarked;
