package io.github.rdf2rdb.core.internal.read;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.JsonDocument;
import com.apicatalog.jsonld.processor.ExpansionProcessor;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import io.github.rdf2rdb.core.internal.Excerpts;
import io.github.rdf2rdb.core.internal.Place;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import java.net.URI;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads JSON-LD with Titanium, the processor that Jena uses, and reports whatever the algorithm would drop. */
final class JsonLdParser {
    private static final Pattern QUOTED_IN_MESSAGE = Pattern.compile("\\[\"?([^\\[\\]\"]+)\"?]");

    private JsonLdParser() {}

    static void parse(Source source, SourceText text, Reading reading, TermProfile profile, TripleSink sink) {
        JsonStructure json = JsonTrees.read(source, text, reading.findings);
        JsonPlaces places = new JsonPlaces(source);
        declarePrefixes(json, reading);
        List<String> undefined;
        try (UndefinedKeys listener = UndefinedKeys.listen()) {
            JsonArray expanded = ExpansionProcessor.expand(JsonDocument.of(json), options(reading, places), false);
            new ExpandedJsonLd(reading, places, profile, sink).emit(expanded);
            undefined = listener.keys();
        } catch (JsonLdError e) {
            throw invalid(source, places, e);
        }
        if (sink.triples() == 0 && !undefined.isEmpty()) {
            throw new Rdf2RdbException(places.of(undefined.get(0))
                    + ": the file is JSON, but gives no RDF: no @context defines \"" + Excerpts.of(undefined.get(0))
                    + "\"; add a @context with a @vocab, or take the file out of sources");
        }
        for (String key : undefined) {
            reading.findings.add(
                    Findings.Kind.UNDEFINED_KEY,
                    places.of(key),
                    "the @context gives the key \"" + Excerpts.of(key)
                            + "\" no IRI, so its value is left out; define it there, or add a @vocab");
        }
    }

    private static JsonLdOptions options(Reading reading, JsonPlaces places) {
        JsonLdOptions options = new JsonLdOptions(new JsonLdContexts(reading, places));
        options.setBase(URI.create(JsonMask.mask(reading.settings.baseIri())));
        options.setUriValidation(UriValidationPolicy.SchemeOnly);
        options.setUndefinedTermsPolicy(JsonLdOptions.ProcessingPolicy.Warn);
        return options;
    }

    private static Rdf2RdbException invalid(Source source, JsonPlaces places, JsonLdError error) {
        Throwable cause = error;
        while (cause.getCause() instanceof JsonLdError inner) {
            cause = inner;
        }
        String message = JsonMask.unmask(String.valueOf(cause.getMessage()));
        Matcher quoted = QUOTED_IN_MESSAGE.matcher(message);
        Place place =
                quoted.find() && !quoted.group(1).startsWith("code=") ? places.of(quoted.group(1)) : source.at(0, 0);
        return new Rdf2RdbException(place + ": not valid JSON-LD: " + SyntaxErrors.shortened(message), error);
    }

    /** Takes each term of a top-level context whose IRI ends like a namespace for a prefix. */
    private static void declarePrefixes(JsonValue json, Reading reading) {
        for (JsonValue node : JsonTrees.items(json)) {
            if (node instanceof JsonObject object) {
                for (JsonValue context : JsonTrees.items(object.getOrDefault("@context", JsonValue.NULL))) {
                    if (context instanceof JsonObject terms) {
                        terms.forEach((term, iri) -> declarePrefix(term, iri, reading));
                    }
                }
            }
        }
    }

    private static void declarePrefix(String term, JsonValue definition, Reading reading) {
        if (definition instanceof JsonString iri
                && iri.getString().matches(".+[#/:]")
                && (term.equals("@vocab") || !term.startsWith("@"))) {
            reading.declare(term.equals("@vocab") ? "" : JsonMask.unmask(term), JsonMask.unmask(iri.getString()));
        }
    }
}
