package io.github.rdf2rdb.graph.internal.diagram;

import io.github.rdf2rdb.runtime.internal.value.StorableText;

/** Keeps users' text as text in HTML and SVG. */
public final class Markup {
    private Markup() {}

    /** Safe between tags and within a quoted attribute. */
    public static String escape(String text) {
        return StorableText.replace(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
