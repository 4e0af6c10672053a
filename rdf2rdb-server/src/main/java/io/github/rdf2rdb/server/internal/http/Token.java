package io.github.rdf2rdb.server.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rdf2rdb.runtime.internal.value.Digests;
import java.security.MessageDigest;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The server's secret. Only its hash is kept, so it cannot be logged, and a comparison does not show its length. */
public final class Token {
    private static final String BEARER = "Bearer ";
    private static final String BASIC = "Basic ";

    private final byte[] hash;

    public Token(String secret) {
        hash = hash(secret);
    }

    /** Whether an Authorization header has the secret, as a bearer token or as the password of any user. */
    boolean isIn(@Nullable String authorization) {
        return authorization != null && MessageDigest.isEqual(hash, hash(secret(authorization)));
    }

    private static String secret(String authorization) {
        if (authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return authorization.substring(BEARER.length()).strip();
        }
        if (!authorization.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
            return "";
        }
        try {
            String encoded = authorization.substring(BASIC.length()).strip();
            String pair = new String(Base64.getDecoder().decode(encoded), UTF_8);
            return pair.substring(pair.indexOf(':') + 1);
        } catch (IllegalArgumentException e) {
            return "";
        }
    }

    private static byte[] hash(String secret) {
        return Digests.sha256().digest(secret.getBytes(UTF_8));
    }
}
