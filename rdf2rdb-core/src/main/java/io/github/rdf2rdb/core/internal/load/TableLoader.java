package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.core.internal.Progress;
import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.load.Overflow.Cause;
import io.github.rdf2rdb.core.internal.store.LongSort;
import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the rows of one entity table. It works from the schema alone: whatever fits no field goes to the overflow. */
final class TableLoader {
    private final Load load;
    private final Statements statements;
    private final Owners owners;
    private final List<Owners.Column> ownerColumns;
    private final int index;
    private final Table table;
    private final int type;
    private final IntSet impliedClasses;
    private final List<FieldLoader> fields = new ArrayList<>();
    private final Int2ObjectMap<List<FieldLoader>> fieldsByProperty = new Int2ObjectOpenHashMap<>();
    private final Int2IntMap rankByProperty = new Int2IntOpenHashMap();
    private final RowSink sink;
    private final @Nullable Object[] row;
    private final LongArrayList runs = new LongArrayList();
    private final IntArrayList misfits = new IntArrayList();
    private final IntArrayList withoutField = new IntArrayList();

    TableLoader(Load load, Owners owners, int index) {
        this.load = load;
        this.owners = owners;
        this.index = index;
        statements = load.statements();
        table = load.schema().tables().get(index);
        type = statements.find(Vocabulary.TYPE);
        impliedClasses = IntOpenHashSet.toSet(table.impliedClasses().stream().mapToInt(statements::find));
        List<String> columns = new ArrayList<>(List.of(Table.ID, Table.IRI));
        List<ValueType> types = new ArrayList<>(List.of(ValueType.LONG, ValueType.STRING));
        ownerColumns = owners.columnsIn(table);
        for (Owners.Column column : ownerColumns) {
            columns.add(column.name);
            types.add(ValueType.LONG);
        }
        for (Field field : table.fields()) {
            FieldLoader loader = new FieldLoader(load, table, field, columns.size());
            fields.add(loader);
            int property = statements.find(field.property());
            fieldsByProperty.computeIfAbsent(property, key -> new ArrayList<>()).add(loader);
            rankByProperty.putIfAbsent(property, fields.size());
            if (!field.multiValued()) {
                columns.addAll(field.content().columns());
                types.addAll(FieldLoader.columnTypes(field.content()));
            }
        }
        // rdf:nil is an empty list before it is a reference, and text takes only what nothing else does.
        fieldsByProperty
                .values()
                .forEach(loaders -> loaders.sort(Comparator.comparing((FieldLoader loader) -> !loader.field.ordered())
                        .thenComparingInt(TableLoader::generality)));
        sink = new RowSink(new Batch.Target(table.sqlName(), columns, types), load.out());
        row = new Object[columns.size()];
    }

    private static int generality(FieldLoader loader) {
        if (!(loader.field.content() instanceof Content.Values values)) {
            return 0;
        }
        return switch (values.format().type()) {
            case DOUBLE -> 1;
            case STRING, LANG_STRING -> 2;
            default -> 0;
        };
    }

    LoadResult.TableFigures load(Progress.Phase phase) {
        int[] resources = load.rows().resources(index);
        for (int subject : resources) {
            loadRow(subject);
            phase.advance(1);
        }
        sink.flush();
        return new LoadResult.TableFigures(
                resources.length, fields.stream().map(FieldLoader::finish).toList());
    }

    private void loadRow(int subject) {
        int id = load.rows().idOf(subject);
        Arrays.fill(row, null);
        row[0] = (long) id;
        row[1] = statements.isBlank(subject) ? load.analysis().labels().iri(subject) : statements.utf8(subject);
        for (int i = 0; i < ownerColumns.size(); i++) {
            int owner = ownerColumns.get(i).ids[id];
            row[2 + i] = owner == 0 ? null : Long.valueOf(owner);
        }
        int end = statements.end(subject);
        int statement = statements.start(subject);
        while (statement < end) {
            statement = takeOrPutOff(statement, end);
        }
        if (!runs.isEmpty()) {
            loadPutOff(subject, end);
        }
        sink.add(row);
    }

    /** Deals with the statements of one property if they are plain, and returns where they end. */
    private int takeOrPutOff(int start, int end) {
        int property = statements.predicate(start);
        int next = start + 1;
        while (next < end && statements.predicate(next) == property) {
            next++;
        }
        boolean done;
        if (property == type) {
            done = next == start + 1 && isImpliedClass(statements.object(start));
        } else {
            List<FieldLoader> loaders = fieldsByProperty.get(property);
            done = loaders != null && loaders.size() == 1 && loaders.get(0).takePlain(start, next, row);
        }
        if (!done) {
            runs.add((long) rankByProperty.get(property) << Integer.SIZE | start);
        }
        return next;
    }

    /** Properties are taken in the order of the fields, so that the file is the same on every run. */
    private void loadPutOff(int subject, int end) {
        LongSort.sort(runs.elements(), runs.size());
        for (int i = 0; i < runs.size(); i++) {
            loadProperty(subject, (int) runs.getLong(i), end);
        }
        runs.clear();
        spill(withoutField, null, Cause.NO_FIELD, subject);
    }

    private boolean isImpliedClass(long object) {
        return Statements.isResource(object) && impliedClasses.contains((int) object);
    }

    private void loadProperty(int subject, int start, int end) {
        int property = statements.predicate(start);
        List<FieldLoader> loaders = fieldsByProperty.getOrDefault(property, List.of());
        for (int statement = start; statement < end && statements.predicate(statement) == property; statement++) {
            boolean implied = property == type && isImpliedClass(statements.object(statement));
            if (!implied && !offer(loaders, statement)) {
                (loaders.isEmpty() ? withoutField : misfits).add(statement);
            }
        }
        for (FieldLoader loader : loaders) {
            loader.finishRow(subject, row, owners.idsOf(loader.field));
        }
        if (!misfits.isEmpty()) {
            spill(misfits, loaders.get(0).field, Cause.OTHER_KIND, subject);
        }
    }

    /** Where a property has several fields, the one with the literal's own datatype is asked first. */
    private boolean offer(List<FieldLoader> loaders, int statement) {
        long object = statements.object(statement);
        if (loaders.size() > 1 && !Statements.isResource(object) && !statements.isTripleTerm(object)) {
            String datatype = statements.tag(statements.tagOf(object)).datatype();
            for (FieldLoader loader : loaders) {
                if (loader.field.content() instanceof Content.Values values
                        && values.format().datatype().equals(datatype)
                        && loader.offer(statement)) {
                    return true;
                }
            }
        }
        for (FieldLoader loader : loaders) {
            if (loader.offer(statement)) {
                return true;
            }
        }
        return false;
    }

    private void spill(IntArrayList waiting, @Nullable Field field, Cause cause, int subject) {
        if (waiting.isEmpty()) {
            return;
        }
        waiting.intStream()
                .mapToObj(statement -> Map.entry(
                        statements.iri(statements.predicate(statement)) + " "
                                + StoredTerms.text(load.analysis(), statements.object(statement)),
                        statement))
                .sorted(Map.Entry.comparingByKey())
                .forEach(entry -> load.overflow().keepStatement(table, field, cause, subject, entry.getValue()));
        waiting.clear();
    }
}
