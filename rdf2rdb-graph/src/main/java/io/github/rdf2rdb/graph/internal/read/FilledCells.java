package io.github.rdf2rdb.graph.internal.read;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Has the database say which of many terms a row has, a bit for each. A wide table is mostly NULL, and asking the
 * driver about every cell would take longer than all else.
 */
final class FilledCells {
    /** So many bits fit a positive INTEGER on both databases. */
    private static final int BITS = 31;

    private final List<Integer> indexes = new ArrayList<>();

    FilledCells(Projection projection, List<Fragment> presences) {
        for (int first = 0; first < presences.size(); first += BITS) {
            List<Fragment> bits = new ArrayList<>();
            for (Fragment presence : presences.subList(first, Math.min(first + BITS, presences.size()))) {
                bits.add(presence.between("CASE WHEN ", " THEN " + (1 << bits.size()) + " ELSE 0 END"));
            }
            indexes.add(projection.add(Fragment.join(" + ", bits)));
        }
    }

    /** The places, among the presences, of those that hold in the current row. */
    BitSet read(ResultSet row) throws SQLException {
        BitSet filled = new BitSet();
        for (int i = 0; i < indexes.size(); i++) {
            for (int bits = row.getInt(indexes.get(i)); bits != 0; bits &= bits - 1) {
                filled.set(i * BITS + Integer.numberOfTrailingZeros(bits));
            }
        }
        return filled;
    }
}
