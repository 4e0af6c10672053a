/** Describes the REST routes of one schema in OpenAPI 3.1. */
@NullMarked
package io.github.rdf2rdb.server.internal.openapi;

import org.jspecify.annotations.NullMarked;
