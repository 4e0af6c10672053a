package io.github.rdf2rdb.core.internal.read;

import com.apicatalog.jsonld.json.JsonProvider;
import io.github.rdf2rdb.core.internal.Place;
import jakarta.json.stream.JsonLocation;
import jakarta.json.stream.JsonParser;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds where a string first stands in a JSON file. Expansion loses the places, so the file is read again on demand. */
final class JsonPlaces {
    private static final int MAX_LENGTH = 2_000;

    private final Source source;
    private @Nullable Map<String, Place> places;

    JsonPlaces(Source source) {
        this.source = source;
    }

    /** The place of the text, or else of the longest string that could have been expanded to it. */
    Place of(String text) {
        if (places == null) {
            places = scan();
        }
        for (int from = Math.max(0, text.length() - MAX_LENGTH); from < text.length(); from++) {
            Place place = places.get(text.substring(from));
            if (place != null) {
                return place;
            }
        }
        return source.at(0, 0);
    }

    private Map<String, Place> scan() {
        Map<String, Place> found = new HashMap<>();
        try (Source again = source.reopen()) {
            SourceText text = new SourceText(again);
            JsonParser parser = JsonProvider.instance().createParser(text);
            while (parser.hasNext()) {
                JsonParser.Event event = parser.next();
                text.endTerm();
                if (event == JsonParser.Event.KEY_NAME || event == JsonParser.Event.VALUE_STRING) {
                    add(parser.getString(), parser.getLocation(), found);
                }
            }
        }
        return found;
    }

    private void add(String string, JsonLocation end, Map<String, Place> found) {
        if (string.length() <= MAX_LENGTH) {
            Place place = source.at(end.getLineNumber(), Math.max(1, end.getColumnNumber() - string.length() - 2));
            found.putIfAbsent(string, place);
            // What is left of a relative or a compact IRI after expansion.
            found.putIfAbsent(string.substring(string.lastIndexOf("./") + 1), place);
            found.putIfAbsent(string.substring(string.indexOf(':') + 1), place);
        }
    }
}
