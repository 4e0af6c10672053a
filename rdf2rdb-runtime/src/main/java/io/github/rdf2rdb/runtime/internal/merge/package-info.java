/** Brings a database in use to the data and the schema of a fresh one, and keeps what the application wrote. */
@NullMarked
package io.github.rdf2rdb.runtime.internal.merge;

import org.jspecify.annotations.NullMarked;
