package io.github.rdf2rdb.core.internal;

import java.util.Comparator;

/** A position in an input file. Lines and columns count from one; zero means that the parser does not tell. */
public record Place(String file, long line, long column) {
    public static final Comparator<Place> INPUT_ORDER =
            Comparator.comparing(Place::file).thenComparingLong(Place::line).thenComparingLong(Place::column);

    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line + (column > 0 ? ":" + column : "") : "");
    }
}
