package io.github.rdf2rdb.server.internal.rdf;

import io.github.rdf2rdb.graph.Feedback;
import io.github.rdf2rdb.graph.OnUnknown;
import io.github.rdf2rdb.graph.SparqlException;
import io.github.rdf2rdb.graph.WriteRejectedException;
import io.github.rdf2rdb.graph.internal.Choices;
import io.github.rdf2rdb.graph.internal.sparql.Answers;
import io.github.rdf2rdb.graph.internal.syntax.TextFile;
import io.github.rdf2rdb.server.internal.http.MediaTypes;
import io.github.rdf2rdb.server.internal.http.Problem;
import io.github.rdf2rdb.server.internal.http.Site;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.jspecify.annotations.Nullable;

/** What the RDF routes share in reading a request and answering it. */
final class Replies {
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset=\"?([^\";\\s]+)");

    private Replies() {}

    /** Clients that know nothing of RDF ask for plain JSON, and get the format that is JSON. */
    static Lang negotiate(Context context, List<Lang> formats) {
        Map<String, Lang> offers = offers(formats);
        return Objects.requireNonNull(offers.get(MediaTypes.negotiate(context, List.copyOf(offers.keySet()))));
    }

    private static Map<String, Lang> offers(List<Lang> formats) {
        Map<String, Lang> offers = new LinkedHashMap<>();
        formats.forEach(format -> offers.put(format.getHeaderString(), format));
        formats.stream()
                .filter(format -> format.getHeaderString().endsWith("+json"))
                .forEach(format -> offers.put(MediaTypes.JSON, format));
        return offers;
    }

    /** Sets the content type, and gives the stream for the body. */
    static OutputStream start(Context context, Lang format) {
        return typed(context, format).outputStream();
    }

    private static Context typed(Context context, Lang format) {
        String type = format.getHeaderString();
        return context.contentType(type.startsWith("text/") ? type + "; charset=utf-8" : type);
    }

    static void send(Context context, Graph graph, Lang format) {
        ByteArrayOutputStream document = new ByteArrayOutputStream();
        Answers.write(graph, format, document);
        typed(context, format).result(document.toByteArray());
    }

    /** Runs a write and sends its feedback; in Turtle if the client takes no RDF, since the write is done by then. */
    static void write(Context context, Supplier<Feedback> write) {
        Feedback feedback;
        try {
            feedback = write.get();
        } catch (WriteRejectedException e) {
            feedback = e.feedback();
            context.status(409);
        }
        Map<String, Lang> offers = offers(List.of(Lang.TURTLE, Lang.NTRIPLES, Lang.JSONLD, Lang.RDFXML));
        Lang format = MediaTypes.choose(context, List.copyOf(offers.keySet()))
                .map(offers::get)
                .orElse(Lang.TURTLE);
        try {
            send(context, feedback.toGraph(), format);
        } catch (SparqlException e) {
            send(context, feedback.toGraph(), Lang.TURTLE);
        }
    }

    static OnUnknown onUnknown(Site site, @Nullable String parameter) {
        return parameter == null ? site.settings().onUnknown() : Choices.parse("onUnknown", parameter, OnUnknown.class);
    }

    /** Bytes that are not of the stated character set are refused, since they would be stored as other text. */
    static String text(Context context, byte[] bytes) {
        Matcher stated = CHARSET.matcher(Objects.requireNonNullElse(context.header("Content-Type"), ""));
        String name =
                stated.find() ? stated.group(1) : TextFile.charsetOf(bytes).name();
        try {
            return TextFile.decode(bytes, Charset.forName(name));
        } catch (CharacterCodingException | IllegalArgumentException e) {
            throw new Problem(400, "The request is not text in " + name + "; send it in UTF-8");
        }
    }
}
