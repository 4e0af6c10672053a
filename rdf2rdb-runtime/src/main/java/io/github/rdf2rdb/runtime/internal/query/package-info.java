/** Queries as data, and their translation into SQL. Not API. */
@NullMarked
package io.github.rdf2rdb.runtime.internal.query;

import org.jspecify.annotations.NullMarked;
