/** Describes the vocabulary of a database in OWL 2 DL. */
@NullMarked
package io.github.rdf2rdb.graph.internal.owl;

import org.jspecify.annotations.NullMarked;
