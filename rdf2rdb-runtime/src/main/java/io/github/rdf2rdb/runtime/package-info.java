/** The types that generated code and applications use. */
@NullMarked
package io.github.rdf2rdb.runtime;

import org.jspecify.annotations.NullMarked;
