package io.github.rdf2rdb.runtime.internal.query;

import io.github.rdf2rdb.runtime.QueryException;
import io.github.rdf2rdb.runtime.internal.NearestNames;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.schema.View;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.sql.ValueColumns;
import io.github.rdf2rdb.runtime.internal.sql.ViewDdl;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import io.github.rdf2rdb.runtime.internal.value.ValueFormat;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A schema, indexed for queries on one kind of database. Views are worked out when they are first asked for. */
public final class Catalog {
    private final Schema schema;
    private final Dialect dialect;
    private final Map<String, Source> tables = new LinkedHashMap<>();
    private final Map<String, View> views = new HashMap<>();
    private final Map<String, Source> viewSources = new ConcurrentHashMap<>();

    public Catalog(Schema schema, Dialect dialect) {
        this.schema = schema;
        this.dialect = dialect;
        for (Table table : schema.tables()) {
            tables.put(table.name(), new Source(table));
        }
        tables.values().forEach(source -> addFields(source, source.table().fields()));
        for (Source source : tables.values()) {
            for (Field field : source.table().fields()) {
                ForeignKey key = foreignKey(field);
                if (key != null) {
                    Source target = source(key.target());
                    target.add(new Member(target, source, field, key));
                }
            }
        }
        schema.views().forEach(view -> views.put(view.name(), view));
    }

    public Schema schema() {
        return schema;
    }

    public Dialect dialect() {
        return dialect;
    }

    public Collection<Source> tables() {
        return tables.values();
    }

    public Optional<Source> find(String name) {
        View view = views.get(name);
        return Optional.ofNullable(
                view == null ? tables.get(name) : viewSources.computeIfAbsent(name, unused -> describe(view)));
    }

    public Source source(String name) {
        return find(name)
                .orElseThrow(() -> new QueryException(
                        "There is no table " + ValueText.quote(name), 0, NearestNames.to(name, tables.keySet(), 3)));
    }

    private void addFields(Source source, List<Field> fields) {
        source.add(key(source, Table.ID, ValueType.LONG));
        source.add(key(source, Table.IRI, ValueType.STRING));
        if (source.spansTables()) {
            source.add(key(source, Source.TABLE, ValueType.STRING));
        }
        for (Field field : fields) {
            ForeignKey key = foreignKey(field);
            source.add(new Member(source, field, key == null ? null : tables.get(key.target()), dialect));
        }
    }

    private Member key(Source source, String name, ValueType type) {
        return new Member(source, name, new ValueColumns(dialect, new ValueFormat(type, Datatypes.STRING, 0)));
    }

    private static @Nullable ForeignKey foreignKey(Field field) {
        return field.content() instanceof Content.References references ? references.foreignKey() : null;
    }

    private Source describe(View view) {
        List<Table> holders = view.tables().stream().map(schema::table).toList();
        Table first = holders.get(0);
        if (holders.size() == 1) {
            Source source = new Source(view, first, Sql.quote(view.sqlName()));
            Objects.requireNonNull(tables.get(first.name())).members().forEach(source::add);
            return source;
        }
        List<Field> shared = first.fields().stream()
                .filter(field -> !field.multiValued() && holders.stream().allMatch(table -> has(table, field)))
                .toList();
        List<String> columns = new ArrayList<>(List.of(Table.ID, Table.IRI));
        shared.forEach(field -> columns.addAll(field.content().columns()));
        String members = new ViewDdl(schema).members(view, Source.TABLE, columns);
        Source source = new Source(view, first, "(" + members + ")");
        addFields(source, shared);
        return source;
    }

    private static boolean has(Table table, Field field) {
        return table.findField(field.name())
                .filter(other -> !other.multiValued() && storedAlike(other).equals(storedAlike(field)))
                .isPresent();
    }

    private static List<Object> storedAlike(Field field) {
        ForeignKey key = foreignKey(field);
        return List.of(
                field.property(),
                key == null
                        ? field.content()
                        : List.of(key.target(), field.content().columns()));
    }
}
