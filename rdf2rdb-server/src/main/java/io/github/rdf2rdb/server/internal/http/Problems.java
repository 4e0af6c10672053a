package io.github.rdf2rdb.server.internal.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.rdf2rdb.runtime.ConflictException;
import io.github.rdf2rdb.runtime.DatabaseException;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.TimeLimitException;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Turns every failure into a problem document. Only the product's own messages reach the client. */
public final class Problems {
    private static final Logger LOG = System.getLogger("io.github.rdf2rdb.server");
    private static final ObjectMapper JSON = new ObjectMapper();

    private Problems() {}

    public static void install(RoutesConfig routes) {
        routes.exception(Exception.class, (failure, context) -> send(context, failure));
        routes.exception(HttpResponseException.class, (failure, context) -> send(context, failure));
    }

    private static void send(Context context, Exception failure) {
        Problem problem = of(failure);
        if (problem.status() == 500) {
            LOG.log(Level.ERROR, context.method().name() + " " + context.path() + " failed", failure);
        }
        if (context.res().isCommitted()) {
            // Half a download must not look like a whole one, so the connection is cut.
            ServletContextRequest.getServletContextRequest(context.req())
                    .getServletChannel()
                    .abort(failure);
            return;
        }
        context.res().resetBuffer();
        context.removeHeader("ETag").removeHeader("Location").removeHeader("Content-Disposition");
        if (problem.status() == 503) {
            context.header("Retry-After", "1");
        }
        if (failure instanceof HttpResponseException refusal && problem.status() == 405) {
            refusal.getDetails().values().forEach(methods -> context.header("Allow", methods));
        }
        context.status(problem.status()).contentType(MediaTypes.PROBLEM).result(json(problem));
    }

    public static Problem of(Exception failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof Problem problem) {
            return problem;
        }
        if (failure instanceof HttpResponseException refusal) {
            return new Problem(refusal.getStatus(), message);
        }
        if (failure instanceof ConflictException) {
            return new Problem(409, message);
        }
        if (failure instanceof TimeLimitException) {
            return new Problem(503, message);
        }
        if (failure instanceof DatabaseException) {
            return new Problem(500, message);
        }
        if (failure instanceof Rdf2RdbException) {
            return new Problem(400, message);
        }
        if (failure instanceof HttpException || failure instanceof IOException) {
            return new Problem(400, "The request is malformed or was cut short");
        }
        return new Problem(500, "The server failed; its log has the reason");
    }

    /** Answers the requests that Jetty refuses before any route sees them. */
    public static boolean answerForJetty(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        String detail =
                switch (status) {
                    case 414, 431 -> "The address or the headers are too long; shorten them";
                    case 503 -> "The server is stopping";
                    default ->
                        status < 500 ? "The request is malformed; percent-encode its address" : "The server failed";
                };
        response.getHeaders().put("Content-Type", MediaTypes.PROBLEM);
        response.write(true, ByteBuffer.wrap(json(new Problem(status, detail))), callback);
        return true;
    }

    private static byte[] json(Problem problem) {
        try {
            return JSON.writeValueAsBytes(problem.document());
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
