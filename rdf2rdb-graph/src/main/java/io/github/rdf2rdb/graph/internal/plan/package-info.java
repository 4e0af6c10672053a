/** Translates SPARQL algebra into SQL where that is exactly equivalent. A method that returns null has found that it is not. */
@NullMarked
package io.github.rdf2rdb.graph.internal.plan;

import org.jspecify.annotations.NullMarked;
