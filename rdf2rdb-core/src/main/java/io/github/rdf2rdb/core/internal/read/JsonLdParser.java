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

/** Reads JSON-LD with Titanium, the processor that Jena uses, and reports whatever the algorithm would drop. */
final class JsonLdParser {
    private JsonLdParser() {}

    static void parse(Source source, SourceText text, Reading reading, TermProfile profile, TripleSink sink) {
        JsonStructure json = JsonTrees.read(source, text, reading.findings);
        JsonPlaces places = new JsonPlaces(source);
        declarePrefixes(json, reading);
        JsonLdOptions options = options(reading, places);
        List<String> undefined;
        try (UndefinedKeys listener = UndefinedKeys.listen()) {
            JsonArray expanded = ExpansionProcessor.expand(JsonDocument.of(json), options, false);
            new ExpandedJsonLd(reading, places, profile, sink).emit(expanded);
            undefined = listener.keys();
        } catch (JsonLdError e) {
            throw new Rdf2RdbException(
                    locate(e, source, options) + ": not valid JSON-LD: " + SyntaxErrors.shortened(describe(e)), e);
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

    private static String describe(JsonLdError error) {
        Throwable cause = error;
        while (cause.getCause() instanceof JsonLdError inner) {
            cause = inner;
        }
        return JsonMask.unmask(String.valueOf(cause.getMessage()));
    }

    /** The processor does not say where, so this looks for the shortest beginning of the file with the same error. */
    private static Place locate(JsonLdError error, Source source, JsonLdOptions options) {
        Place place = source.at(0, 0);
        long passing = 0;
        long failing = Long.MAX_VALUE;
        while (failing - passing > 1 && passing < Integer.MAX_VALUE) {
            long values = failing == Long.MAX_VALUE ? 2 * passing + 1 : (passing + failing) / 2;
            try (Source again = source.reopen()) {
                JsonTrees.Beginning beginning = JsonTrees.beginning(again, values);
                if (failsWith(error, (JsonStructure) beginning.json(), options)) {
                    failing = values;
                    place = beginning.end();
                } else {
                    passing = values;
                }
            }
        }
        return place;
    }

    private static boolean failsWith(JsonLdError error, JsonStructure json, JsonLdOptions options) {
        UndefinedKeys keptOutOfTheLog = UndefinedKeys.listen();
        try (keptOutOfTheLog) {
            ExpansionProcessor.expand(JsonDocument.of(json), options, false);
            return false;
        } catch (JsonLdError e) {
            return e.getCode() == error.getCode();
        }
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
