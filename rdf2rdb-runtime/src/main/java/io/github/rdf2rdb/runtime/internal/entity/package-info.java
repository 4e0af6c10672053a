/** Moves entities between Java, JSON and the database. Generated classes and untyped rows share it all. Not API. */
@NullMarked
package io.github.rdf2rdb.runtime.internal.entity;

import org.jspecify.annotations.NullMarked;
