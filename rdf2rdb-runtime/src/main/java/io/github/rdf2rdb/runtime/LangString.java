package io.github.rdf2rdb.runtime;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Text and the language that it is written in.
 *
 * @param text the text
 * @param lang a language tag such as {@code en-GB}, with {@code --ltr} or {@code --rtl} appended where the text has a
 *     base direction; null when the language is not known
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record LangString(String text, @Nullable String lang) {
    /** An empty language is taken as none. */
    public LangString {
        Objects.requireNonNull(text, "text");
        if (lang != null && lang.isEmpty()) {
            lang = null;
        }
    }

    @Override
    public String toString() {
        return lang == null ? text : text + "@" + lang;
    }
}
