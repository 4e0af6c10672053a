package io.github.rdf2rdb.server.internal.http;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Decides whether a request gets in at all: by its host, origin, token, method and size, then by the user's checks. */
public final class Guard implements Handler {
    /** Needs no token, and shows no data. */
    public static final String HEALTH = "/-/health";

    /** Style sheets and scripts, which need no token either. */
    public static final String ASSETS = "/-/assets/";

    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");
    private static final Pattern LOOPBACK = Pattern.compile("127(\\.\\d{1,3}){3}|localhost|.+\\.localhost|\\[[0:]+1]");

    private final Site site;
    private final Settings settings;
    private final List<Handler> checks;

    public Guard(Site site, List<Handler> checks) {
        this.site = site;
        this.settings = site.settings();
        this.checks = checks;
    }

    @Override
    public void handle(Context context) throws Exception {
        context.header("X-Content-Type-Options", "nosniff");
        String host = Objects.requireNonNullElse(context.header("Host"), "localhost");
        checkHost(host);
        checkOrigin(context, host);
        if (context.method().equals(HandlerType.OPTIONS) && context.header("Access-Control-Request-Method") != null) {
            answerPreflight(context);
            return;
        }
        String path = context.path();
        if (!SAFE_METHODS.contains(context.method().name())) {
            checkToken(context);
            if (!(context.method().equals(HandlerType.POST) && site.isReadByPost(path))) {
                site.requireWritable(context);
            }
        } else if (isOpenToAll(path)) {
            return;
        } else {
            checkToken(context);
        }
        if (context.req().getContentLengthLong() > settings.limits().bodyBytes()) {
            throw site.bodyTooLarge();
        }
        for (Handler check : checks) {
            check.handle(context);
        }
    }

    private static boolean isOpenToAll(String path) {
        return path.equals(HEALTH) || (path.startsWith(ASSETS) && path.indexOf('/', ASSETS.length()) < 0);
    }

    /** A foreign page can reach loopback by pointing its own name at it, but it cannot hide that name. */
    private void checkHost(String host) {
        if (settings.host().isLoopbackAddress()) {
            String name = withoutPort(host);
            if (!LOOPBACK.matcher(name).matches() && !settings.allowedHosts().contains(name)) {
                throw new Problem(
                        403,
                        "The server answers to localhost alone; add " + name + " to allowedHosts to use that name");
            }
        }
    }

    private void checkOrigin(Context context, String host) {
        if (!settings.corsOrigins().isEmpty()) {
            context.addHeader("Vary", "Origin");
        }
        String origin = context.header("Origin");
        if (origin == null) {
            return;
        }
        String lowerCase = origin.toLowerCase(Locale.ROOT);
        if (settings.corsOrigins().contains(lowerCase) || settings.corsOrigins().contains("*")) {
            context.header("Access-Control-Allow-Origin", settings.corsOrigins().contains("*") ? "*" : origin);
            context.header("Access-Control-Expose-Headers", "ETag, Location, Link");
            return;
        }
        String authority = lowerCase.replaceFirst("^https?://", "");
        if (!authority.equalsIgnoreCase(host) && !settings.allowedHosts().contains(authority)) {
            throw new Problem(
                    403, "Pages of another origin may not call this server; add the origin to cors to let them");
        }
    }

    private void answerPreflight(Context context) {
        context.header(
                "Access-Control-Allow-Methods", settings.readOnly() ? "GET, POST" : "GET, POST, PUT, PATCH, DELETE");
        context.header("Access-Control-Allow-Headers", "Authorization, *");
        context.header("Access-Control-Max-Age", "600");
        context.status(204).skipRemainingHandlers();
    }

    private void checkToken(Context context) {
        Token token = settings.token();
        if (token != null && !token.isIn(context.header("Authorization"))) {
            // Basic makes a browser ask for the token, and then send it with every page and every call of Swagger UI.
            context.addHeader("WWW-Authenticate", "Basic realm=\"rdf2rdb\", charset=\"UTF-8\"");
            context.addHeader("WWW-Authenticate", "Bearer realm=\"rdf2rdb\"");
            throw new Problem(
                    401,
                    "The server needs its token. Send the header Authorization: Bearer <token>,"
                            + " or sign in with any user name and the token as the password");
        }
    }

    /** The name in a Host header, in lower case. */
    public static String withoutPort(String host) {
        int colon = host.lastIndexOf(':');
        return (colon > host.lastIndexOf(']') ? host.substring(0, colon) : host).toLowerCase(Locale.ROOT);
    }
}
