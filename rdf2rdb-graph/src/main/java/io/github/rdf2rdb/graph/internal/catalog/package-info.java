/** Describes the tables, columns and keys of any database, as the database itself declares them. */
@NullMarked
package io.github.rdf2rdb.graph.internal.catalog;

import org.jspecify.annotations.NullMarked;
