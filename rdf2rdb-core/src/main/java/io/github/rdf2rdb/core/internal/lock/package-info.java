/** Reads and writes the lock file, and tells how a schema differs from the one that it pins. */
@NullMarked
package io.github.rdf2rdb.core.internal.lock;

import org.jspecify.annotations.NullMarked;
