/** Writes the Java sources for a schema, with one emitter per kind of class. */
@NullMarked
package io.github.rdf2rdb.maven.internal.emit;

import org.jspecify.annotations.NullMarked;
