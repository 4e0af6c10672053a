/** Writes the statements into a new database of a given schema. */
@NullMarked
package io.github.rdf2rdb.core.internal.load;

import org.jspecify.annotations.NullMarked;
