package io.github.rdf2rdb.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.runtime.OnConflict;
import io.github.rdf2rdb.runtime.UpdateResult;
import io.github.rdf2rdb.runtime.internal.entity.SchemaFit;
import io.github.rdf2rdb.runtime.internal.merge.Merge;
import io.github.rdf2rdb.runtime.internal.sql.Connections;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.util.Arrays;

/** A database that a test loads, writes to and updates. */
record InUse(Loaded db, Path folder) {
    static InUse load(Engine engine, Path folder, String turtle) {
        return new InUse(Loaded.turtle(engine, folder, turtle, same -> same), folder);
    }

    InUse write(String... statements) {
        Arrays.stream(statements).forEach(db::sql);
        return this;
    }

    Converter source(String turtle) {
        return Converter.from(Loaded.write(folder, turtle));
    }

    UpdateResult update(String turtle) {
        return update(turtle, OnConflict.FAIL);
    }

    UpdateResult update(String turtle, OnConflict onConflict) {
        return source(turtle).update(db.url(), onConflict);
    }

    UpdateResult update(Converter source, OnConflict onConflict, boolean atStartUp) {
        return atStartUp ? upgrade(source, onConflict) : source.update(db.url(), onConflict);
    }

    /** As at start-up: from a database whose schema was designed without a look at this one. */
    UpdateResult upgrade(Converter source, OnConflict onConflict) {
        Loaded fresh = Loaded.of(source, Engine.SQLITE.newDatabase(folder));
        UpdateResult result = upgrade(JdbcUrl.of(fresh.url()).file().orElseThrow(), onConflict);
        try (Connections live = Connections.open(JdbcUrl.of(db.url()))) {
            live.read(session -> SchemaFit.check(fresh.schema(), session));
        }
        return result;
    }

    UpdateResult upgrade(Path fresh, OnConflict onConflict) {
        try (Connections live = Connections.open(JdbcUrl.of(db.url()))) {
            return new Merge(onConflict, false).run(live, fresh, null);
        }
    }

    void assertHolds(String turtle) {
        db.assertExports(turtle);
        assertSound();
    }

    void assertSound() {
        if (db.url().startsWith("jdbc:sqlite:")) {
            db.assertSoundSqlite();
        }
        assertThat(db.sql("SELECT * FROM _lexical l WHERE NOT EXISTS"
                        + " (SELECT 1 FROM _resource r WHERE r.table_name = l.table_name AND r.id = l.row_id)"))
                .isEmpty();
    }
}
