package io.github.rdf2rdb.core.internal.read;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.document.Document;
import com.apicatalog.jsonld.document.JsonDocument;
import com.apicatalog.jsonld.http.DefaultHttpClient;
import com.apicatalog.jsonld.loader.DocumentLoader;
import com.apicatalog.jsonld.loader.DocumentLoaderOptions;
import com.apicatalog.jsonld.loader.HttpLoader;
import com.apicatalog.jsonld.uri.UriResolver;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the JSON-LD processor the contexts that a file refers to: from mapped files, or if allowed from the web. */
final class JsonLdContexts implements DocumentLoader {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private final Reading reading;
    private final JsonPlaces places;
    private final Map<URI, Document> loaded = new HashMap<>();

    JsonLdContexts(Reading reading, JsonPlaces places) {
        this.reading = reading;
        this.places = places;
    }

    @Override
    public Document loadDocument(URI url, DocumentLoaderOptions options) {
        return loaded.computeIfAbsent(url, absent -> load(url, options));
    }

    private Document load(URI url, DocumentLoaderOptions options) {
        String name = JsonMask.unmask(url.toString());
        Path file = mapped(name);
        if (file != null) {
            return read(file, url);
        }
        if (!reading.settings.allowRemoteContexts() || !name.matches("(?i)https?://.*")) {
            throw new Rdf2RdbException(places.of(name) + ": needs the JSON-LD context " + name
                    + ", and nothing is fetched unasked; map that URL to a local copy in contexts,"
                    + " or set allowRemoteContexts to fetch it over HTTP");
        }
        try {
            DocumentLoader web = new HttpLoader(DefaultHttpClient.defaultInstance()).timeout(TIMEOUT);
            return web.loadDocument(URI.create(name), options);
        } catch (JsonLdError | IllegalArgumentException e) {
            throw new Rdf2RdbException(
                    places.of(name) + ": cannot fetch the JSON-LD context " + name + " (" + e.getMessage()
                            + "); map that URL to a local copy in contexts",
                    e);
        }
    }

    /** The file for a URL. People write one context with either scheme, and with or without a final slash. */
    private @Nullable Path mapped(String url) {
        Map<String, Path> contexts = reading.settings.contexts();
        Path exact = contexts.get(url);
        if (exact != null) {
            return exact;
        }
        URI base = URI.create(JsonMask.mask(reading.settings.baseIri()));
        return contexts.entrySet().stream()
                .filter(entry -> loosely(entry.getKey()).equals(loosely(url))
                        || (!IriSyntax.hasScheme(entry.getKey())
                                && JsonMask.unmask(UriResolver.resolve(base, JsonMask.mask(entry.getKey())))
                                        .equals(url)))
                .min(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .orElse(null);
    }

    private static String loosely(String url) {
        return url.replaceFirst("^https:", "http:").replaceFirst("/$", "");
    }

    private Document read(Path file, URI url) {
        if (!Files.isRegularFile(file)) {
            throw new Rdf2RdbException(file + ": no such file, but contexts maps " + url + " to it");
        }
        try (Source source = Source.open(file, reading.settings.encoding(), count -> {})) {
            JsonDocument document = JsonDocument.of(JsonTrees.read(source, new SourceText(source), new Findings()));
            document.setDocumentUrl(url);
            return document;
        }
    }
}
