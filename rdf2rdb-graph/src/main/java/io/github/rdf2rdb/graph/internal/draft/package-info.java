/** Writes a database's Direct Mapping as a file to edit, with suggestions from ontologies. */
@NullMarked
package io.github.rdf2rdb.graph.internal.draft;

import org.jspecify.annotations.NullMarked;
