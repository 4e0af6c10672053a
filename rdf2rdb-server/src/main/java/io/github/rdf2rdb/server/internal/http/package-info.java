/** What all routes share: settings, guards, content negotiation and problem documents. */
@NullMarked
package io.github.rdf2rdb.server.internal.http;

import org.jspecify.annotations.NullMarked;
