/** Measures what the plugin adds to a build. */
@NullMarked
package io.github.rdf2rdb.benchmark.plugin;

import org.jspecify.annotations.NullMarked;
