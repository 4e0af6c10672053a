/** Shared between rdf2rdb's modules; not for users. */
@NullMarked
package io.github.rdf2rdb.graph.internal;

import org.jspecify.annotations.NullMarked;
