package io.github.rdf2rdb.core.internal.name;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** A set of names that must all differ. */
public final class Scope {
    private final Set<String> taken = new HashSet<>();

    /**
     * Something that needs a name.
     *
     * @param identity tells it apart from every other claim, and is hashed when all candidates are taken
     * @param keys what taking a name takes from the others
     */
    public record Claim(String identity, List<Words> candidates, Function<Words, List<String>> keys) {
        public Claim(String identity, List<Words> candidates) {
            this(identity, candidates, name -> List.of(name.key()));
        }
    }

    public Scope(Collection<String> reservedKeys) {
        taken.addAll(reservedKeys);
    }

    public void reserve(String key) {
        taken.add(key);
    }

    public Words settle(Claim claim) {
        return settle(List.of(claim)).get(0);
    }

    /**
     * A name for each claim. An earlier claim wins a clash, but every first choice comes before any second choice, so a
     * fallback never takes a name that something else has by nature.
     */
    public List<Words> settle(List<Claim> claims) {
        Map<Integer, Words> names = new TreeMap<>();
        for (int choice = 0; names.size() < claims.size(); choice++) {
            for (int i = 0; i < claims.size(); i++) {
                if (names.containsKey(i)) {
                    continue;
                }
                Claim claim = claims.get(i);
                Words name = choice < claim.candidates.size()
                        ? claim.candidates.get(choice)
                        : claim.candidates.get(0).plusHash(claim.identity + " " + (choice - claim.candidates.size()));
                List<String> keys = claim.keys.apply(name);
                if (keys.stream().noneMatch(taken::contains)) {
                    taken.addAll(keys);
                    names.put(i, name);
                }
            }
        }
        return List.copyOf(names.values());
    }
}
