package io.github.rdf2rdb.runtime.internal.merge;

import io.github.rdf2rdb.runtime.DatabaseException;
import io.github.rdf2rdb.runtime.OnConflict;
import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.UpdateConflictException;
import io.github.rdf2rdb.runtime.UpdateResult;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.Ddl;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import io.github.rdf2rdb.runtime.internal.sql.OwnTables;
import io.github.rdf2rdb.runtime.internal.sql.Session;
import io.github.rdf2rdb.runtime.internal.value.Digests;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Merges a freshly loaded database into one in use, in one transaction. */
public final class Merge {
    private final OnConflict onConflict;
    private final boolean dryRun;

    /** A dry run works out the result and writes nothing. */
    public Merge(OnConflict onConflict, boolean dryRun) {
        this.onConflict = onConflict;
        this.dryRun = dryRun;
    }

    /**
     * Runs the merge.
     *
     * @param freshFile a SQLite database that nothing has written to since it was loaded
     * @param settings what its schema was designed with, if it was designed on top of the live one. A second such design
     *     may differ from the first, and is disregarded while the settings and the source are the same.
     */
    public UpdateResult run(Connections live, Path freshFile, @Nullable String settings) {
        String stamp = settings == null ? "" : Digests.hex(settings);
        try (Connections fresh = Connections.openUnchanged(JdbcUrl.of(freshFile))) {
            return fresh.snapshot(theirs -> {
                Connections.Work<UpdateResult> work = mine -> explained(live, mine, theirs, stamp);
                return dryRun ? live.snapshot(work) : live.write(work);
            });
        } catch (OutOfMemoryError e) {
            throw new Rdf2RdbException(
                    "The update ran out of memory, and changed nothing. Raise the heap with -Xmx (for Maven, in MAVEN_OPTS)",
                    e);
        }
    }

    /** Whoever runs an update may see the database's own words, which name a constraint or trigger that refused. */
    private UpdateResult explained(Connections live, Session mine, Session theirs, String stamp) {
        try {
            return merge(mine, theirs, stamp);
        } catch (SQLException e) {
            throw new DatabaseException(
                    "The update failed, and changed nothing. " + live.explain(e).getMessage() + "\n  " + e.getMessage(),
                    e);
        }
    }

    private UpdateResult merge(Session mine, Session theirs, String stamp) throws SQLException {
        Catalog catalog = Catalog.of(mine);
        if (!dryRun && mine.dialect().hasTable(mine.connection(), OwnTables.META)) {
            // Several instances of an application may start at once. Each sees what the one before it did.
            catalog.lock(List.of(OwnTables.META));
        }
        Schema old = OwnTables.readSchema(mine.connection());
        Schema fresh = OwnTables.readSchema(theirs.connection());
        SchemaUnion union = new SchemaUnion(old, fresh);
        SourceChanges source = new SourceChanges(mine, theirs);
        if (source.isEmpty() && (!union.changes() || hasStamp(mine, stamp))) {
            return new UpdateResult(0, 0, 0, 0, List.of(), List.of());
        }
        if (!dryRun) {
            List<String> tables = new ArrayList<>(List.of(OwnTables.LEXICAL, OwnTables.STATEMENT));
            new Ddl(old, mine.dialect()).tables().forEach(table -> tables.add(table.sqlName()));
            catalog.lock(tables);
        }
        UserData userData = new UserData(mine, catalog, old);
        Migration migration = new Migration(union, mine.dialect(), catalog);
        userData.requireNoneIn(migration.droppedTables());
        Sides sides =
                new Sides(new Contents(mine, old), new Contents(theirs, fresh), source, union, userData, onConflict);
        Plan plan = new Plan(sides);
        List<String> conflicts = List.copyOf(sides.conflicts);
        if (dryRun) {
            return result(plan, conflicts, migration.preview());
        }
        if (onConflict == OnConflict.FAIL && !conflicts.isEmpty()) {
            throw new UpdateConflictException(conflicts);
        }
        List<String> statements = migration.run(mine.connection());
        mine.execute(catalog.deferForeignKeys());
        new EditWriter(mine, sides, plan).write(catalog);
        OwnTables.writeSchema(mine.connection(), union.merged);
        source.remember(mine);
        mine.execute("DELETE FROM _rdf2rdb WHERE name = 'settings'");
        if (!stamp.isEmpty()) {
            mine.update(
                    "INSERT INTO _rdf2rdb (name, value) VALUES ('settings', ?)", insert -> insert.setString(1, stamp));
        }
        return result(plan, conflicts, statements);
    }

    private static boolean hasStamp(Session mine, String stamp) throws SQLException {
        try (Session.Cursor cursor = mine.open(
                "SELECT 1 FROM _rdf2rdb WHERE name = 'settings' AND value = ?", query -> query.setString(1, stamp))) {
            return cursor.rows().next();
        }
    }

    private static UpdateResult result(Plan plan, List<String> conflicts, List<String> migration) {
        long added = 0;
        long changed = 0;
        long removed = 0;
        long moved = 0;
        for (Edit edit : plan.edits.values()) {
            added += edit.effect() == Edit.Effect.ADDED ? 1 : 0;
            changed += edit.effect() == Edit.Effect.CHANGED ? 1 : 0;
            removed += edit.effect() == Edit.Effect.REMOVED ? 1 : 0;
            moved += !edit.stays() && edit.before().table != null && edit.after().table != null ? 1 : 0;
        }
        return new UpdateResult(added, changed, removed, moved, conflicts, migration);
    }
}
