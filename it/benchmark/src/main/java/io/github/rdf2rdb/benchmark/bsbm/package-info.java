/** The explore mix of the Berlin SPARQL Benchmark, and Jena's answers to it. */
@NullMarked
package io.github.rdf2rdb.benchmark.bsbm;

import org.jspecify.annotations.NullMarked;
