/** Runs suites that measure rdf2rdb beside its peers, and prints one table of results. */
@NullMarked
package io.github.rdf2rdb.benchmark;

import org.jspecify.annotations.NullMarked;
