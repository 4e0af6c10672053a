/** Finds, decodes and parses RDF files into the store. */
@NullMarked
package io.github.rdf2rdb.core.internal.read;

import org.jspecify.annotations.NullMarked;
