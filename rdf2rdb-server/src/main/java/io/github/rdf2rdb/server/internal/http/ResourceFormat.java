package io.github.rdf2rdb.server.internal.http;

import io.javalin.http.Context;
import java.util.function.BiConsumer;

/**
 * A further format of a row, chosen at its address by the Accept header or by {@code ?format=}.
 *
 * @param name the value of {@code format}, such as {@code ttl}
 * @param responder writes the whole response, given the row's stored IRI
 */
public record ResourceFormat(String name, String mediaType, BiConsumer<Context, String> responder) {}
