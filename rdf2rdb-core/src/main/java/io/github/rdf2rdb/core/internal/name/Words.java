package io.github.rdf2rdb.core.internal.name;

import com.anyascii.AnyAscii;
import io.github.rdf2rdb.runtime.internal.value.Digests;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A name as its lower-case words, from which each spelling is made. */
public record Words(List<String> words) {
    private static final int MAX_WORDS = 10;
    private static final int MAX_CODE_POINTS = 60;
    private static final int HASH_LENGTH = 6;
    private static final Pattern BOUNDARY = Pattern.compile("[^\\p{L}\\p{M}\\p{Nd}]+"
            + "|(?<=[\\p{Ll}\\p{Nd}])(?=\\p{Lu})"
            // "HTMLPage" has two words, but "URLs" has one.
            + "|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})(?!\\p{Lu}s(?!\\p{Ll}))");

    public Words {
        words = List.copyOf(words);
    }

    /** Splits at punctuation and where the case changes. Long text is cut, so that any name makes a file name. */
    public static Words of(String text) {
        String joined = Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("['\\u2019]", "");
        List<String> words = new ArrayList<>();
        int room = MAX_CODE_POINTS;
        for (String word : BOUNDARY.splitAsStream(joined)
                .filter(part -> !part.isEmpty())
                .limit(MAX_WORDS)
                .toList()) {
            int length = word.codePointCount(0, word.length());
            if (length > room && !words.isEmpty()) {
                break;
            }
            words.add(word.substring(0, word.offsetByCodePoints(0, Math.min(length, room)))
                    .toLowerCase(Locale.ROOT));
            room -= length;
        }
        return new Words(words);
    }

    public boolean isEmpty() {
        return words.isEmpty();
    }

    public String first() {
        return words.get(0);
    }

    public String last() {
        return words.get(words.size() - 1);
    }

    public Words plus(Words more) {
        return new Words(Stream.concat(words.stream(), more.words.stream()).toList());
    }

    public Words plus(String text) {
        return plus(of(text));
    }

    /** Appends a short hash of what is being named. */
    public Words plusHash(String identity) {
        return plus(new Words(List.of(Digests.hex(identity).substring(0, HASH_LENGTH))));
    }

    public Words slice(int from, int to) {
        return new Words(words.subList(from, to));
    }

    /** The regular English plural. Words of other scripts stay as they are. */
    public Words plural() {
        String last = last();
        String plural = last;
        if (last.matches(".*[^aeiou]y")) {
            plural = last.substring(0, last.length() - 1) + "ies";
        } else if (last.matches(".*(ss|us|as|x|z|ch|sh)")) {
            plural = last + "es";
        } else if (last.matches(".*[a-rt-z]")) {
            plural = last + "s";
        }
        return slice(0, words.size() - 1).plus(new Words(List.of(plural)));
    }

    /** The words in Latin letters without accents, for names that become files or must survive any source encoding. */
    public Words ascii() {
        if (words.stream().allMatch(word -> word.chars().allMatch(c -> c < 0x80))) {
            return this;
        }
        String text = AnyAscii.transliterate(String.join(" ", words));
        Words latin = of(text);
        if (latin.isEmpty()) {
            return of("x").plusHash(snake());
        }
        // Where the Latin form had to be cut, a hash stands for the rest, so that different names stay different.
        boolean cut = latin.key().length()
                < text.chars().filter(Character::isLetterOrDigit).count();
        return cut ? latin.plusHash(snake()) : latin;
    }

    /** Equal for names that some spelling or some file system could not tell apart. */
    public String key() {
        return String.join("", ascii().words);
    }

    public String snake() {
        return String.join("_", words);
    }

    public String lowerCamel() {
        return first() + slice(1, words.size()).upperCamel();
    }

    public String upperCamel() {
        StringBuilder name = new StringBuilder();
        for (String word : words) {
            name.appendCodePoint(Character.toTitleCase(word.codePointAt(0)))
                    .append(word, word.offsetByCodePoints(0, 1), word.length());
        }
        return name.toString();
    }
}
