/** Writes and reads the text of N-Triples and Turtle. */
@NullMarked
package io.github.rdf2rdb.graph.internal.syntax;

import org.jspecify.annotations.NullMarked;
