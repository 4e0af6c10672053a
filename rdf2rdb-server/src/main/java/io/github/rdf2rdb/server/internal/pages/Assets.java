package io.github.rdf2rdb.server.internal.pages;

import io.github.rdf2rdb.server.internal.http.Problem;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** The style sheets and scripts, served from the jars. */
final class Assets {
    private static final String WEBJAR = "/META-INF/maven/org.webjars/swagger-ui/pom.properties";
    private static final String CSS = "text/css; charset=utf-8";
    private static final String SCRIPT = "text/javascript; charset=utf-8";
    private static final Map<String, String> TYPES = Map.of(
            "pages.css", CSS,
            "icon.svg", "image/svg+xml",
            "api.js", SCRIPT,
            "swagger-ui.css", CSS,
            "swagger-ui-bundle.js", SCRIPT);

    private Assets() {}

    static void serve(Context context) throws IOException {
        String name = context.pathParam("name");
        String type = TYPES.get(name);
        if (type == null) {
            throw new Problem(404, "There is no asset " + name);
        }
        context.header("Cache-Control", "max-age=600").contentType(type);
        context.result(open(name.startsWith("swagger-ui") ? swaggerFolder() + name : name));
    }

    private static String swaggerFolder() throws IOException {
        Properties webjar = new Properties();
        try (InputStream input = open(WEBJAR)) {
            webjar.load(input);
        }
        return "/META-INF/resources/webjars/swagger-ui/" + webjar.getProperty("version") + "/";
    }

    private static InputStream open(String resource) {
        return Objects.requireNonNull(
                Assets.class.getResourceAsStream(resource), resource + " is not on the class path");
    }
}
