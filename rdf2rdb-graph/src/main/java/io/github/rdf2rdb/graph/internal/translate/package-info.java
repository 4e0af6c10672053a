/** Translates a SQL query into the SPARQL that gives the same rows on the database's graph, or refuses to. */
@NullMarked
package io.github.rdf2rdb.graph.internal.translate;

import org.jspecify.annotations.NullMarked;
