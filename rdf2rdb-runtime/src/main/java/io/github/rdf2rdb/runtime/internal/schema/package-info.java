/** The schema: immutable data that every step shares, and its JSON form. Not API. */
@NullMarked
package io.github.rdf2rdb.runtime.internal.schema;

import org.jspecify.annotations.NullMarked;
