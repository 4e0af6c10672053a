package io.github.rdf2rdb.runtime.internal.value;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The datatypes whose values rdf2rdb understands. */
public final class Datatypes {
    public static final String XSD = "http://www.w3.org/2001/XMLSchema#";
    public static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    public static final String STRING = XSD + "string";
    public static final String LANG_STRING = RDF + "langString";
    public static final String DIR_LANG_STRING = RDF + "dirLangString";
    public static final String INTEGER = XSD + "integer";
    public static final String DECIMAL = XSD + "decimal";
    public static final String DOUBLE = XSD + "double";
    public static final String BOOLEAN = XSD + "boolean";
    public static final String DATE = XSD + "date";
    public static final String DATE_TIME = XSD + "dateTime";
    public static final String DATE_TIME_STAMP = XSD + "dateTimeStamp";
    public static final String BASE64 = XSD + "base64Binary";
    public static final String HEX = XSD + "hexBinary";

    /** Datatypes that share a lexical space. Every datatype that is not listed here is {@link #OTHER}. */
    public enum Family {
        INTEGER,
        DECIMAL,
        FLOATING,
        BOOLEAN,
        DATE,
        DATE_TIME,
        BINARY,
        OTHER
    }

    private static final Map<String, Family> FAMILIES = new HashMap<>();
    private static final Map<String, BigDecimal> MINIMA = new HashMap<>();
    private static final Map<String, BigDecimal> MAXIMA = new HashMap<>();

    static {
        FAMILIES.put(INTEGER, Family.INTEGER);
        FAMILIES.put(DECIMAL, Family.DECIMAL);
        FAMILIES.put(DOUBLE, Family.FLOATING);
        FAMILIES.put(XSD + "float", Family.FLOATING);
        FAMILIES.put(BOOLEAN, Family.BOOLEAN);
        FAMILIES.put(DATE, Family.DATE);
        FAMILIES.put(DATE_TIME, Family.DATE_TIME);
        FAMILIES.put(DATE_TIME_STAMP, Family.DATE_TIME);
        FAMILIES.put(BASE64, Family.BINARY);
        FAMILIES.put(HEX, Family.BINARY);
        bounded("long", "-9223372036854775808", "9223372036854775807");
        bounded("int", "-2147483648", "2147483647");
        bounded("short", "-32768", "32767");
        bounded("byte", "-128", "127");
        bounded("unsignedLong", "0", "18446744073709551615");
        bounded("unsignedInt", "0", "4294967295");
        bounded("unsignedShort", "0", "65535");
        bounded("unsignedByte", "0", "255");
        bounded("nonNegativeInteger", "0", null);
        bounded("positiveInteger", "1", null);
        bounded("nonPositiveInteger", null, "0");
        bounded("negativeInteger", null, "-1");
    }

    private Datatypes() {}

    private static void bounded(String name, @Nullable String min, @Nullable String max) {
        FAMILIES.put(XSD + name, Family.INTEGER);
        if (min != null) {
            MINIMA.put(XSD + name, new BigDecimal(min));
        }
        if (max != null) {
            MAXIMA.put(XSD + name, new BigDecimal(max));
        }
    }

    public static Family family(String datatype) {
        return FAMILIES.getOrDefault(datatype, Family.OTHER);
    }

    /** Whether a number lies within the datatype's bounds, if it has any. */
    static boolean inRange(String datatype, BigDecimal number) {
        return MINIMA.getOrDefault(datatype, number).compareTo(number) <= 0
                && MAXIMA.getOrDefault(datatype, number).compareTo(number) >= 0;
    }
}
