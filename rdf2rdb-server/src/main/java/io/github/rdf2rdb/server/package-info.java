/** Serves a database over HTTP. Start with {@link io.github.rdf2rdb.server.Server}. */
@NullMarked
package io.github.rdf2rdb.server;

import org.jspecify.annotations.NullMarked;
