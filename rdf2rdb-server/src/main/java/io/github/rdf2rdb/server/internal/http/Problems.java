package io.github.rdf2rdb.server.internal.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.rdf2rdb.runtime.ConflictException;
import io.github.rdf2rdb.runtime.DatabaseException;
import io.github.rdf2rdb.runtime.InvalidValueException;
import io.github.rdf2rdb.runtime.NotFoundException;
import io.github.rdf2rdb.runtime.QueryException;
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
import java.util.List;
import java.util.Optional;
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

    public static void install(RoutesConfig routes, Site site) {
        routes.exception(Exception.class, (failure, context) -> send(context, site, failure));
        routes.exception(HttpResponseException.class, (failure, context) -> send(context, site, failure));
    }

    private static void send(Context context, Site site, Exception failure) {
        Problem problem = of(failure, "");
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
        context.status(problem.status());
        Optional<String> liked =
                MediaTypes.choose(context, List.of(MediaTypes.PROBLEM, MediaTypes.JSON, MediaTypes.HTML));
        site.problemPage()
                .filter(page -> liked.equals(Optional.of(MediaTypes.HTML)))
                .ifPresentOrElse(page -> page.accept(context, problem), () -> context.contentType(MediaTypes.PROBLEM)
                        .result(json(problem)));
    }

    /** The problem that a failure stands for. The {@code place} is put before its message. */
    public static Problem of(Exception failure, String place) {
        String message = place + failure.getMessage();
        if (failure instanceof Problem problem) {
            return problem;
        }
        if (failure instanceof HttpResponseException refusal) {
            return new Problem(refusal.getStatus(), message);
        }
        if (failure instanceof QueryException fault) {
            Problem problem = new Problem(400, message).with("suggestions", fault.suggestions());
            return fault.position() > 0 ? problem.with("position", fault.position()) : problem;
        }
        if (failure instanceof InvalidValueException invalid) {
            return new Problem(422, message).with("field", invalid.field());
        }
        if (failure instanceof NotFoundException) {
            return new Problem(404, message);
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
        if (failure instanceof HttpException
                || failure instanceof IOException
                || failure instanceof UncheckedIOException) {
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
