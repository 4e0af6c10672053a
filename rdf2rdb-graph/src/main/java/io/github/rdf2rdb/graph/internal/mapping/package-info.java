/** Says which triples the rows of a database stand for, wherever that description came from. */
@NullMarked
package io.github.rdf2rdb.graph.internal.mapping;

import org.jspecify.annotations.NullMarked;
