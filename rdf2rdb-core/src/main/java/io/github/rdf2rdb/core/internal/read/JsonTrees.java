package io.github.rdf2rdb.core.internal.read;

import com.apicatalog.jsonld.json.JsonProvider;
import io.github.rdf2rdb.core.internal.Excerpts;
import io.github.rdf2rdb.core.internal.Place;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonLocation;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParsingException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a JSON document within the {@link Limits}, with every string under the {@link JsonMask}. */
final class JsonTrees {
    /** A whole number is written out digit by digit, however short its exponent form is. */
    private static final int MAX_NUMBER_DIGITS = 10_000;

    private static final Pattern CHARACTER_CODE = Pattern.compile("char (-?\\d[\\d,]*\\d|-?\\d)");

    private final Source source;
    private final SourceText text;
    private final JsonParser parser;
    private final Findings findings;
    private long valuesLeft = Long.MAX_VALUE;

    /** The start of a document, and the place of its last value. */
    record Beginning(JsonValue json, Place end) {}

    private JsonTrees(Source source, SourceText text, JsonParser parser, Findings findings) {
        this.source = source;
        this.text = text;
        this.parser = parser;
        this.findings = findings;
    }

    static JsonStructure read(Source source, SourceText text, Findings findings) {
        try (JsonParser parser = JsonProvider.instance().createParser(text)) {
            return new JsonTrees(source, text, parser, findings).document();
        }
    }

    /** The first values of a file that is known to be JSON, with the objects and arrays around them closed. */
    static Beginning beginning(Source source, long values) {
        SourceText text = new SourceText(source);
        try (JsonParser parser = JsonProvider.instance().createParser(text)) {
            JsonTrees trees = new JsonTrees(source, text, parser, new Findings());
            trees.valuesLeft = values;
            return new Beginning(trees.value(parser.next(), 0), trees.here());
        }
    }

    private JsonStructure document() {
        try {
            if (value(parser.next(), 0) instanceof JsonStructure structure && !parser.hasNext()) {
                return structure;
            }
            throw new Rdf2RdbException(here() + ": JSON-LD must be one object or one array");
        } catch (JsonException | NoSuchElementException | NumberFormatException e) {
            String message = describe(e);
            Place place = e instanceof JsonParsingException failure ? place(failure.getLocation()) : here();
            throw new Rdf2RdbException(
                    (message.matches(".*(EOF|end of file).*") ? text.end() : place) + ": not valid JSON: "
                            + SyntaxErrors.shortened(message),
                    e);
        }
    }

    private static String describe(RuntimeException failure) {
        String message = String.valueOf(failure.getMessage()).replaceAll(" at \\(line no=[^)]*\\)", "");
        return CHARACTER_CODE.matcher(message).replaceAll(code -> {
            int character = Integer.parseInt(code.group(1).replace(",", ""));
            return Matcher.quoteReplacement(
                    character < 0
                            ? "end of file"
                            : character < ' '
                                    ? "line break or control character"
                                    : "character " + Character.toString(character));
        });
    }

    private JsonValue value(JsonParser.Event event, int depth) {
        text.endTerm();
        valuesLeft--;
        if (depth > Limits.NESTING) {
            throw Limits.nestedTooDeeply(here());
        }
        return switch (event) {
            case START_OBJECT -> object(depth);
            case START_ARRAY -> array(depth);
            case VALUE_STRING -> JsonProvider.instance().createValue(JsonMask.mask(parser.getString()));
            case VALUE_NUMBER -> number();
            default -> parser.getValue();
        };
    }

    private JsonValue object(int depth) {
        JsonObjectBuilder object = JsonProvider.instance().createObjectBuilder();
        Set<String> keys = new HashSet<>();
        while (valuesLeft > 0 && parser.next() != JsonParser.Event.END_OBJECT) {
            String key = parser.getString();
            if (!keys.add(key)) {
                findings.add(
                        Findings.Kind.REPEATED_KEY,
                        here(),
                        "the key \"" + Excerpts.of(key)
                                + "\" stands twice in one object, and only its last value counts; put the values in an array");
            }
            object.add(JsonMask.mask(key), value(parser.next(), depth + 1));
        }
        return object.build();
    }

    private JsonValue array(int depth) {
        JsonArrayBuilder array = JsonProvider.instance().createArrayBuilder();
        while (valuesLeft > 0) {
            JsonParser.Event event = parser.next();
            if (event == JsonParser.Event.END_ARRAY) {
                break;
            }
            array.add(value(event, depth + 1));
        }
        return array.build();
    }

    private JsonValue number() {
        String written = parser.getString();
        if (written.length() > MAX_NUMBER_DIGITS
                || Math.abs((long) new BigDecimal(written).scale()) > MAX_NUMBER_DIGITS) {
            throw new Rdf2RdbException(here() + ": the number has more than the limit of " + MAX_NUMBER_DIGITS
                    + " digits; write it as a string with a datatype");
        }
        return parser.getValue();
    }

    /** The members of an array; any other value alone. */
    static List<JsonValue> items(JsonValue value) {
        return value instanceof JsonArray many ? many : List.of(value);
    }

    /** The value as the file has it. */
    static JsonValue unmasked(JsonValue value) {
        if (value instanceof JsonObject members) {
            JsonObjectBuilder object = JsonProvider.instance().createObjectBuilder();
            members.forEach((key, member) -> object.add(JsonMask.unmask(key), unmasked(member)));
            return object.build();
        }
        if (value instanceof JsonStructure items) {
            JsonArrayBuilder array = JsonProvider.instance().createArrayBuilder();
            items.asJsonArray().forEach(item -> array.add(unmasked(item)));
            return array.build();
        }
        return value instanceof JsonString string
                ? JsonProvider.instance().createValue(JsonMask.unmask(string.getString()))
                : value;
    }

    private Place here() {
        return place(parser.getLocation());
    }

    private Place place(JsonLocation location) {
        return source.at(Math.max(location.getLineNumber(), 1), Math.max(location.getColumnNumber(), 1));
    }
}
