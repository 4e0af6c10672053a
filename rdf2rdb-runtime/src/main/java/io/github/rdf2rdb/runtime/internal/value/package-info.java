/** RDF literals as Java values and back, with no knowledge of SQL. Not API. */
@NullMarked
package io.github.rdf2rdb.runtime.internal.value;

import org.jspecify.annotations.NullMarked;
