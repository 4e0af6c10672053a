package io.github.rdf2rdb.server.internal.http;

import io.github.rdf2rdb.graph.OnUnknown;
import java.net.InetAddress;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the user chose. Origins and host names are in lower case. */
public record Settings(
        InetAddress host,
        int port,
        boolean readOnly,
        @Nullable Token token,
        Set<String> corsOrigins,
        Set<String> allowedHosts,
        OnUnknown onUnknown,
        boolean allowFetching,
        Limits limits) {}
