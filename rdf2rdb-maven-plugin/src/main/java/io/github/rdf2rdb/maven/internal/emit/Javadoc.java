package io.github.rdf2rdb.maven.internal.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a Javadoc comment in which the data's own words can only ever be text. */
final class Javadoc {
    private static final int LINE_LENGTH = 100;
    private static final int MAX_COMMENT_LENGTH = 4000;

    private final List<String> paragraphs = new ArrayList<>();

    /** Adds a comment from the data, if there is one. A very long one is cut off. */
    Javadoc comment(@Nullable String comment) {
        if (comment != null) {
            String text = comment.length() <= MAX_COMMENT_LENGTH
                    ? comment
                    : comment.substring(0, comment.offsetByCodePoints(MAX_COMMENT_LENGTH, -1)) + "...";
            for (String paragraph : text.split("\\n\\s*\\n", -1)) {
                paragraph(escape(paragraph));
            }
        }
        return this;
    }

    /** Adds a paragraph that is already valid Javadoc. */
    Javadoc paragraph(String markup) {
        if (!markup.isBlank()) {
            paragraphs.add((paragraphs.isEmpty() ? "" : "<p>") + markup.strip());
        }
        return this;
    }

    CodeBlock build() {
        return CodeBlock.of(
                "$L\n",
                String.join("\n\n", paragraphs.stream().map(Javadoc::wrap).toList()));
    }

    /** A name or an IRI from the data, in code font. */
    static String code(String text) {
        boolean plain = text.matches("[\\w#%&'()+,./:;=?~!$-]+");
        return plain ? "{@code " + text + "}" : "<code>" + escape(text) + "</code>";
    }

    /** Escapes whatever could end the comment, start a tag or a Unicode escape, or depend on the source encoding. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                default -> {
                    if (isInvisible(c)) {
                        escaped.append(' ');
                    } else if (c > '~' || c == '@' || c == '\\' || c == '*') {
                        escaped.append("&#").append(c).append(';');
                    } else {
                        escaped.append((char) c);
                    }
                }
            }
        });
        return escaped.toString();
    }

    private static boolean isInvisible(int c) {
        return Character.isISOControl(c)
                || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)
                || c == 0xFFFE
                || c == 0xFFFF;
    }

    private static String wrap(String paragraph) {
        StringBuilder lines = new StringBuilder();
        int lineStart = 0;
        for (String word : paragraph.split("(?<!\\{@code|\\{@link) +", -1)) {
            if (lines.length() > lineStart && lines.length() - lineStart + word.length() >= LINE_LENGTH) {
                lineStart = lines.append('\n').length();
            } else if (lines.length() > lineStart) {
                lines.append(' ');
            }
            lines.append(word);
        }
        return lines.toString();
    }
}
