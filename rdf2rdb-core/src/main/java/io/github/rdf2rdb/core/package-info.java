/** The entry point for turning RDF files into a database. */
@NullMarked
package io.github.rdf2rdb.core;

import org.jspecify.annotations.NullMarked;
