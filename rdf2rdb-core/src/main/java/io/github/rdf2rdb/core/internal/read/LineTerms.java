package io.github.rdf2rdb.core.internal.read;

import static io.github.rdf2rdb.core.internal.read.LineScanner.UNSURE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.rdf2rdb.core.internal.store.StatementWriter;
import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks the tokens that {@link LineScanner} has found, and numbers them. A doubtful token gives UNSURE. */
final class LineTerms {
    private final StatementWriter writer;
    private final TokenCache resources = new TokenCache(12);
    private final TokenCache tags = new TokenCache(8);
    private final Unescaper unescaper = new Unescaper();

    LineTerms(StatementWriter writer) {
        this.writer = writer;
    }

    int resource(byte[] bytes, int from, int to) {
        int resource = resources.get(bytes, from, to);
        if (resource == TokenCache.MISSING) {
            resource = newResource(bytes, from, to);
            resources.putMissed(bytes, from, to, resource);
        }
        return resource;
    }

    private int newResource(byte[] bytes, int from, int to) {
        if (bytes[from] == '_') {
            return writer.blank(label(bytes, from, to));
        }
        if (IriSyntax.isOrdinary(bytes, from + 1, to - 1)) {
            return writer.iri(bytes, from + 1, to - 1);
        }
        String iri = unescaper.iri(bytes, from + 1, to - 1);
        return iri == null ? UNSURE : writer.iri(iri);
    }

    /** The tag for whatever follows a literal's closing quote. */
    int tag(byte[] bytes, int from, int to) {
        int number = tags.get(bytes, from, to);
        if (number == TokenCache.MISSING) {
            Statements.Tag tag = newTag(bytes, from, to);
            number = tag == null ? UNSURE : writer.tag(tag);
            tags.putMissed(bytes, from, to, number);
        }
        return number;
    }

    private Statements.@Nullable Tag newTag(byte[] bytes, int from, int to) {
        if (from == to) {
            return new Statements.Tag(Datatypes.STRING, null);
        }
        if (bytes[from] == '^') {
            String datatype = unescaper.iri(bytes, from + 3, to - 1);
            return datatype == null ? null : new Statements.Tag(datatype, null);
        }
        String language = new String(bytes, from + 1, to - from - 1, ISO_8859_1);
        return Repairs.isLanguage(language) && !language.contains("--")
                ? new Statements.Tag(Datatypes.LANG_STRING, inStandardCase(language))
                : null;
    }

    private static String inStandardCase(String language) {
        if (!language.matches("[a-zA-Z]{2,3}(-[a-zA-Z]{2})?")) {
            return TermProfile.inStandardCase(language);
        }
        int region = language.contains("-") ? language.indexOf('-') : language.length();
        return language.substring(0, region).toLowerCase(Locale.ROOT)
                + language.substring(region).toUpperCase(Locale.ROOT);
    }

    @Nullable
    String graphName(int file, byte[] bytes, int from, int to) {
        if (bytes[from] == '_') {
            return GraphSelection.blank(file, label(bytes, from, to));
        }
        String iri = unescaper.iri(bytes, from + 1, to - 1);
        // Jena has names of its own for the default graph.
        return iri == null || iri.startsWith("urn:x-arq:") ? null : iri;
    }

    private static String label(byte[] bytes, int from, int to) {
        return new String(bytes, from + 2, to - from - 2, ISO_8859_1);
    }
}
