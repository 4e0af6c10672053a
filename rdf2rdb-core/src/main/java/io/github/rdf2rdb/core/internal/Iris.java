package io.github.rdf2rdb.core.internal;

/** The parts of an IRI. */
public final class Iris {
    private Iris() {}

    /** What follows the last {@code #}, {@code /} or {@code :}, or the segment before if nothing does. */
    public static String localName(String iri) {
        int end = trimmedLength(iri);
        return iri.substring(localStart(iri, end), end);
    }

    /** What comes before the {@link #localName}. */
    public static String namespace(String iri) {
        return iri.substring(0, localStart(iri, trimmedLength(iri)));
    }

    private static int trimmedLength(String iri) {
        int end = iri.length();
        while (end > 0 && isSeparator(iri.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    private static int localStart(String iri, int end) {
        int start = end;
        while (start > 0 && !isSeparator(iri.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    private static boolean isSeparator(char c) {
        return c == '#' || c == '/' || c == ':';
    }
}
