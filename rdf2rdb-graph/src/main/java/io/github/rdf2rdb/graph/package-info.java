/** A database as RDF. */
@NullMarked
package io.github.rdf2rdb.graph;

import org.jspecify.annotations.NullMarked;
