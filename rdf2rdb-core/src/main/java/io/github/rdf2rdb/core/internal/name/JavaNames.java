package io.github.rdf2rdb.core.internal.name;

import java.util.List;
import java.util.Set;

/** Repairs names for Java. The lists are spelled out so that names do not depend on the JDK that runs the build. */
public final class JavaNames {
    private static final Set<String> KEYWORDS = setOf("abstract assert boolean break byte case catch char class const"
            + " continue default do double else enum extends false final finally float for goto if implements import"
            + " instanceof int interface long native new null package private protected public return short static"
            + " strictfp super switch synchronized this throw throws transient true try void volatile while yield");

    /** The methods without parameters that a generated database class has anyway. */
    private static final Set<String> DATABASE_METHODS =
            setOf("clone close finalize getClass hashCode notify notifyAll openTemporary toString wait");

    /**
     * Keys of class names to keep clear of: the classes of java.lang that a wildcard import would make ambiguous, the
     * types that generated code hands out, and the devices of Windows.
     */
    public static final Set<String> RESERVED_CLASS_KEYS = setOf("boolean byte character class deprecated double enum"
            + " error exception float integer iterable long math module number object override package process record"
            + " runnable runtime short string suppresswarnings system thread throwable void"
            + " list ref langstring bigdecimal localdate localdatetime offsetdatetime nullable"
            + " aux con nul prn com0 com1 com2 com3 com4 com5 com6 com7 com8 com9"
            + " lpt0 lpt1 lpt2 lpt3 lpt4 lpt5 lpt6 lpt7 lpt8 lpt9");

    private JavaNames() {}

    static Set<String> setOf(String words) {
        return Set.of(words.split(" ", -1));
    }

    /** The ASCII words that a name has in Java. One that would start with a digit gets an {@code n} in front. */
    public static Words identifier(Words name) {
        Words ascii = name.ascii();
        if (!Character.isDigit(ascii.first().charAt(0))) {
            return ascii;
        }
        return new Words(List.of("n" + ascii.first()))
                .plus(ascii.slice(1, ascii.words().size()));
    }

    /** What a name takes from the others in its scope: itself, and what it becomes in Java. */
    public static List<String> keys(Words name) {
        return List.of(name.key(), identifier(name).key());
    }

    public static String field(Words name) {
        String field = identifier(name).lowerCamel();
        return KEYWORDS.contains(field) ? field + "_" : field;
    }

    public static String accessor(Words name) {
        String accessor = field(name);
        return DATABASE_METHODS.contains(accessor) ? accessor + "_" : accessor;
    }
}
