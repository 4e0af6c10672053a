/** Measures whole processes that convert, export and build. */
@NullMarked
package io.github.rdf2rdb.benchmark.convert;

import org.jspecify.annotations.NullMarked;
