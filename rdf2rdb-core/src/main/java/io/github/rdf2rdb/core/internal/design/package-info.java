/** Decides on tables, fields and views, and so turns an analysis into a schema. */
@NullMarked
package io.github.rdf2rdb.core.internal.design;

import org.jspecify.annotations.NullMarked;
