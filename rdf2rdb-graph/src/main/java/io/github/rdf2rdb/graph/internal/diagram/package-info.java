/** Draws a schema as SVG, for the report and for the pages of the server. Not API. */
@NullMarked
package io.github.rdf2rdb.graph.internal.diagram;

import org.jspecify.annotations.NullMarked;
