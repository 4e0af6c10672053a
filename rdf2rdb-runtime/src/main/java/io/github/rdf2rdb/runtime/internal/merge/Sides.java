package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.OnConflict;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What every step of planning looks at: the three sides of the merge, and how conflicts are settled. */
final class Sides {
    /** Takes one resource as the database has it and as the source has it. */
    interface Visitor {
        void visit(Description mine, Description theirs) throws SQLException;
    }

    final Contents live;
    final Contents fresh;
    final SourceChanges source;
    final SchemaUnion union;
    final UserData userData;
    final OnConflict onConflict;
    final Set<String> conflicts = new TreeSet<>();

    Sides(
            Contents live,
            Contents fresh,
            SourceChanges source,
            SchemaUnion union,
            UserData userData,
            OnConflict onConflict) {
        this.live = live;
        this.fresh = fresh;
        this.source = source;
        this.union = union;
        this.userData = userData;
        this.onConflict = onConflict;
    }

    void visit(Collection<String> iris, Visitor visitor) throws SQLException {
        for (List<String> chunk : Contents.chunks(iris)) {
            List<Description> mine = live.describe(chunk);
            List<Description> theirs = fresh.describe(chunk);
            for (int i = 0; i < chunk.size(); i++) {
                visitor.visit(mine.get(i), theirs.get(i));
            }
        }
    }

    /** Notes a conflict, and says whether the source wins it. */
    boolean sourceWins(Description resource, String conflict) {
        conflicts.add(resource + ": " + conflict);
        return onConflict == OnConflict.OVERWRITE;
    }

    static boolean isBlank(String iri) {
        return iri.startsWith(Table.BLANK_PREFIX);
    }
}
