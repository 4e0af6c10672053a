package io.github.rdf2rdb.core.internal.name;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Names the properties that the W3C Direct Mapping makes of foreign keys, such as {@code Album#ref-ArtistId}. The names
 * of the columns themselves are taken by the properties for their values.
 */
public final class ForeignKeyNames {
    private static final String MARK = "#ref-";
    private static final List<String> KEY_WORDS = List.of("id", "fk", "key");

    private ForeignKeyNames() {}

    public static boolean isForeignKey(@Nullable String classIri, String property) {
        return classIri != null && property.startsWith(classIri + MARK);
    }

    /** "artist" for ArtistId, "shipViaRef" for ShipVia, and the target's name for a key of several columns. */
    public static List<Words> candidates(String property, Words target) {
        String columns = property.substring(property.indexOf(MARK) + MARK.length());
        Words whole = Words.of(Proposals.decode(columns));
        Words role = role(whole, target);
        List<Words> candidates = new ArrayList<>();
        if (columns.contains(";") || role.isEmpty()) {
            candidates.add(target);
        } else if (!role.equals(whole)) {
            candidates.add(role);
            candidates.add(role.plus("ref"));
        }
        candidates.add(whole.plus("ref"));
        return candidates;
    }

    /** The column's name without the words that only say that it is a key. */
    private static Words role(Words column, Words target) {
        Words role = column;
        if (!role.isEmpty() && KEY_WORDS.contains(role.last())) {
            role = role.slice(0, role.words().size() - 1);
        }
        if (!role.isEmpty() && KEY_WORDS.contains(role.first())) {
            role = role.slice(1, role.words().size());
        }
        // PostgreSQL folds ArtistId into one word.
        return role.words().size() == 1 && role.key().equals(target.key() + "id") ? target : role;
    }
}
