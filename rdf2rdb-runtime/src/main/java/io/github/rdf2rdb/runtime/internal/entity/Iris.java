package io.github.rdf2rdb.runtime.internal.entity;

import io.github.rdf2rdb.runtime.InvalidValueException;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the IRIs of new rows, and refuses given ones that no RDF syntax could write. */
final class Iris {
    private static final String ABSOLUTE = "[A-Za-z][A-Za-z0-9+.-]*+:[^\\x00-\\x20<>\"{}|^`\\\\\\p{Cs}]*+";
    private static final String BLANK = "_:\\w[\\w-]*+";
    private static final String SUBJECT = "(?:<" + ABSOLUTE + ">|" + BLANK + ")";
    private static final String LITERAL =
            "\"(?:[^\"\\\\\\n\\r\\x00]++|\\\\[tbnrf\"'\\\\]|\\\\u\\p{XDigit}{4}|\\\\U000\\p{XDigit}{5})*+\""
                    + "(?:\\^\\^<" + ABSOLUTE + ">|@[a-zA-Z]++(?:-[a-zA-Z0-9]++)*+(?:--ltr|--rtl)?)?";
    private static final Pattern IRI = Pattern.compile(ABSOLUTE);
    private static final Pattern LABEL = Pattern.compile(BLANK);
    private static final Pattern TRIPLE_TERM = Pattern.compile(
            "((?:<<\\( " + SUBJECT + " <" + ABSOLUTE + "> )++)(?:" + SUBJECT + "|" + LITERAL + ")((?: \\)>>)++)");

    private Iris() {}

    /** 32 hexadecimal digits follow the prefix. They start with the time, so new rows lie together in the index. */
    static String create(String prefix) {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        long start = (System.currentTimeMillis() << 20) | random.nextInt(1 << 20);
        return prefix + HexFormat.of().toHexDigits(start) + HexFormat.of().toHexDigits(random.nextLong());
    }

    /** Accepts an absolute IRI or the label of a blank node. */
    static String check(String field, String iri) {
        return LABEL.matcher(iri).matches() ? iri : checkAbsolute(field, iri);
    }

    static String checkAbsolute(String field, String iri) {
        if (!IRI.matcher(iri).matches()) {
            throw new InvalidValueException(
                    field,
                    ValueText.quote(iri) + " is not an absolute IRI such as http://example.org/a; percent-encode"
                            + " spaces and any of <>\"{}|^`\\");
        }
        return iri;
    }

    static String checkTripleTerm(String field, String term) {
        Matcher parts = TRIPLE_TERM.matcher(term);
        if (!parts.matches()
                || parts.group(1).split("<<\\(", -1).length - 1
                        != parts.group(2).length() / " )>>".length()) {
            throw new InvalidValueException(
                    field,
                    ValueText.quote(term) + " is not a triple term in N-Triples, such as <<( <a:s> <a:p> \"o\" )>>");
        }
        return term;
    }
}
