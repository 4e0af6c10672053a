package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.core.internal.Excerpts;
import io.github.rdf2rdb.core.internal.Place;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.util.regex.Pattern;

/** Keeps a triple with a malformed IRI or language tag, and says so; or refuses it, under {@code strict}. */
final class Repairs {
    private static final Pattern LANGUAGE = Pattern.compile("[a-zA-Z]++(?:-[a-zA-Z0-9]++)*+(?:--ltr|--rtl)?");

    private final boolean strict;
    private final Findings findings;

    Repairs(boolean strict, Findings findings) {
        this.strict = strict;
        this.findings = findings;
    }

    static boolean isLanguage(String tag) {
        return LANGUAGE.matcher(tag).matches();
    }

    /** The IRI in a form that can be written. */
    String iri(String iri, String defect, Place place) {
        String writable = IriSyntax.writable(iri);
        report(
                Findings.Kind.MALFORMED_IRI,
                place,
                "the IRI <" + Excerpts.of(iri) + "> " + defect,
                writable.equals(iri) ? "kept as written" : "kept as <" + Excerpts.of(writable) + ">");
        return writable;
    }

    /** The tag that a malformed one was meant to be, or the empty string. */
    String language(String tag, Place place) {
        String repaired = tag.strip().replace('_', '-').replace(' ', '-');
        boolean isRepaired = isLanguage(repaired);
        report(
                Findings.Kind.MALFORMED_LANGUAGE,
                place,
                '"' + Excerpts.of(tag) + "\" is not a language tag",
                isRepaired ? "kept as " + Excerpts.of(repaired) : "the text is kept without one");
        return isRepaired ? repaired : "";
    }

    private void report(Findings.Kind kind, Place place, String problem, String remedy) {
        if (strict) {
            throw new Rdf2RdbException(place + ": " + problem + "; correct it, or turn strict off to keep the triple");
        }
        findings.add(kind, place, problem + "; " + remedy);
    }
}
