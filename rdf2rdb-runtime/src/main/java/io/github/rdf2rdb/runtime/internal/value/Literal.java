package io.github.rdf2rdb.runtime.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * An RDF literal, as it is written.
 *
 * @param lang the language tag with any base direction ({@code ar--rtl}), or null
 */
public record Literal(
        String lexical, String datatype, @Nullable String lang) {
    public static Literal typed(String lexical, String datatype) {
        return new Literal(lexical, datatype, null);
    }

    public static Literal tagged(String text, String lang) {
        return new Literal(text, lang.contains("--") ? Datatypes.DIR_LANG_STRING : Datatypes.LANG_STRING, lang);
    }
}
