/** The database as an RDF4J Sail. It needs RDF4J, which is an optional dependency. */
@NullMarked
package io.github.rdf2rdb.graph.rdf4j;

import org.jspecify.annotations.NullMarked;
