/** The W3C Direct Mapping of a database. */
@NullMarked
package io.github.rdf2rdb.graph.internal.direct;

import org.jspecify.annotations.NullMarked;
