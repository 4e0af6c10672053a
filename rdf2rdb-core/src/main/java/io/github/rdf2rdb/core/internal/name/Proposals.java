package io.github.rdf2rdb.core.internal.name;

import io.github.rdf2rdb.core.internal.Iris;
import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.analyze.Ontology;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Proposes names for a class or property from its IRI alone, so that the syntax of the input makes no difference. */
public final class Proposals {
    private static final Pattern OPAQUE = Pattern.compile("\\p{L}?[\\d_.-]*\\d"
            + "|\\p{L}+[_-]\\p{L}?\\d{4,}|\\p{Lu}{2,}\\d{4,}|.*\\d{6,}" + "|(?=.*\\d)[\\p{XDigit}-]{16,}");

    /** A member that is qualified by its class, as in {@code Patient.birthDate}. */
    private static final Pattern QUALIFIED = Pattern.compile("(\\p{Lu}[\\p{L}\\d.]*)\\.(\\p{Ll}[\\p{L}\\d]*)");

    private static final Map<String, String> KNOWN_PREFIXES =
            Map.of(Vocabulary.RDF, "rdf", Vocabulary.RDFS, "rdfs", "http://purl.org/dc/terms/", "dcterms");
    private static final Pattern HOST = Pattern.compile("^[^:/]+://([^/#:]*)");
    private static final Pattern UNTELLING_SEGMENT = Pattern.compile(
            "v?[\\d.]*|https?|urn|www\\d*|org|com|net|ns|core|terms|elements|def|vocab(ulary)?|ontolog(y|ies)|schemas?");

    private final Ontology ontology;
    private final Map<String, String> renames;
    private final Map<String, Words> names = new HashMap<>();

    /** {@code renames} has the user's name for each renamed IRI. */
    public Proposals(Ontology ontology, Map<String, String> renames) {
        this.ontology = ontology;
        this.renames = renames;
    }

    /** Whether the local name is an id that tells a reader nothing. */
    public static boolean isOpaque(String iri) {
        return OPAQUE.matcher(Iris.localName(iri)).matches();
    }

    /** The class that a property's own name puts it in: {@code Patient} for {@code Patient.birthDate}. */
    public static Optional<String> qualifier(String property) {
        Matcher qualified = QUALIFIED.matcher(Iris.localName(property));
        return qualified.matches() ? Optional.of(qualified.group(1)) : Optional.empty();
    }

    public boolean isRenamed(String iri) {
        return renames.containsKey(iri);
    }

    /** The name that the term gets unless another claims it too. */
    public Words of(String iri) {
        return names.computeIfAbsent(iri, term -> {
            String renamed = renames.get(term);
            if (renamed != null) {
                return Words.of(renamed);
            }
            Matcher qualified = QUALIFIED.matcher(Iris.localName(term));
            return qualified.matches() ? Words.of(qualified.group(2)) : fullName(term);
        });
    }

    /** The names to try in turn. A name that the user chose has no alternative. */
    public List<Words> candidates(String iri) {
        if (isRenamed(iri)) {
            return List.of(of(iri));
        }
        Words full = fullName(iri);
        List<Words> candidates = new ArrayList<>(List.of(of(iri)));
        if (!full.equals(of(iri))) {
            candidates.add(full);
        }
        candidates.add(prefix(Iris.namespace(iri)).plus(full));
        return candidates;
    }

    /** Fails if the user chose a name for the term, and something else has it. */
    public void requireChosenName(String iri, Words settled) {
        if (isRenamed(iri) && !settled.equals(of(iri))) {
            throw new Rdf2RdbException(
                    "renames: the name '" + renames.get(iri) + "' for " + iri + " is taken. Choose another");
        }
    }

    /** Fails if the user chose a name for a term that has another one in an earlier schema. */
    public void requirePinnedName(@Nullable String iri, String pinnedName) {
        if (iri != null && isRenamed(iri) && !Words.of(pinnedName).key().startsWith(of(iri).key())) {
            throw new Rdf2RdbException(
                    "renames: " + iri + " already goes by '" + pinnedName
                            + "', and that name is pinned. Remove the rename, or delete the lock file and run rdf2rdb:lock again");
        }
    }

    private Words fullName(String iri) {
        Words local = Words.of(decode(Iris.localName(iri)));
        if (local.isEmpty() || isOpaque(iri)) {
            Words label = Words.of(ontology.label(iri).orElse(""));
            if (!label.isEmpty()) {
                return label;
            }
        }
        if (local.words().stream().allMatch(word -> word.chars().allMatch(Character::isDigit))) {
            // A number alone says more with its namespace: "loinc2131".
            Words qualified = prefix(Iris.namespace(iri)).plus(local);
            return qualified.isEmpty() ? Words.of("unnamed") : qualified;
        }
        return local;
    }

    static String decode(String localName) {
        try {
            return URLDecoder.decode(localName, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return localName;
        }
    }

    /** What a namespace would be abbreviated as: its topic, or else its host. */
    private static Words prefix(String namespace) {
        return topic(namespace).orElseGet(() -> {
            Matcher host = HOST.matcher(namespace);
            List<String> labels = List.of((host.lookingAt() ? host.group(1) : "").split("\\.", -1));
            return Words.of(labels.get(Math.max(0, labels.size() - 2)));
        });
    }

    /** The last telling segment of a namespace's path. */
    public static Optional<Words> topic(String namespace) {
        String path =
                KNOWN_PREFIXES.getOrDefault(namespace, HOST.matcher(namespace).replaceFirst(""));
        return Arrays.stream(path.split("[/#:]+", -1))
                .map(segment -> segment.replaceFirst("\\.(owl|rdfs?|ttl|n3|html?)$", ""))
                .filter(segment -> !UNTELLING_SEGMENT
                        .matcher(segment.toLowerCase(Locale.ROOT))
                        .matches())
                .map(Words::of)
                .filter(words -> !words.isEmpty())
                .reduce((earlier, later) -> later);
    }
}
