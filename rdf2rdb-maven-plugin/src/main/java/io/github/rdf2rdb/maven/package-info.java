/** The goals. Each turns its parameters into one call on another module. */
@NullMarked
package io.github.rdf2rdb.maven;

import org.jspecify.annotations.NullMarked;
