/** Turns triples to remove and to add into SQL, by inverting the mapping. All is analysed before anything is run. */
@NullMarked
package io.github.rdf2rdb.graph.internal.write;

import org.jspecify.annotations.NullMarked;
