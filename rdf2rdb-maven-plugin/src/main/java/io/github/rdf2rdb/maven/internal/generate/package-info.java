/** Keeps a project's generated files in step with its RDF: decides what is stale, stages, and publishes. */
@NullMarked
package io.github.rdf2rdb.maven.internal.generate;

import org.jspecify.annotations.NullMarked;
