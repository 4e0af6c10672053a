/** The REST routes: HTTP in, calls of the runtime's query engine, HTTP out. */
@NullMarked
package io.github.rdf2rdb.server.internal.rest;

import org.jspecify.annotations.NullMarked;
