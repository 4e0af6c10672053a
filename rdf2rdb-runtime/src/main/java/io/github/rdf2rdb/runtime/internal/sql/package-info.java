/** How a schema and its values are laid down in SQLite and PostgreSQL. Not API. */
@NullMarked
package io.github.rdf2rdb.runtime.internal.sql;

import org.jspecify.annotations.NullMarked;
