/** The database as RDF over HTTP: the SPARQL protocol, Linked Data, the dump and change sets. */
@NullMarked
package io.github.rdf2rdb.server.internal.rdf;

import org.jspecify.annotations.NullMarked;
