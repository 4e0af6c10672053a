/** Holds the input as dictionary-encoded statements, grouped by subject, off the heap. */
@NullMarked
package io.github.rdf2rdb.core.internal.store;

import org.jspecify.annotations.NullMarked;
