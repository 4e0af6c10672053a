package io.github.rdf2rdb.core.internal.load;

import io.github.rdf2rdb.core.internal.Excerpts;
import io.github.rdf2rdb.core.internal.analyze.RdfLists;
import io.github.rdf2rdb.core.internal.load.Overflow.Cause;
import io.github.rdf2rdb.core.internal.store.Statements;
import io.github.rdf2rdb.runtime.LangString;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Spelling;
import io.github.rdf2rdb.runtime.internal.sql.ValueColumns;
import io.github.rdf2rdb.runtime.internal.value.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the values of one field. It is offered a row's statements one by one, and then told to finish the row. */
final class FieldLoader {
    private static final int EXAMPLES = 3;

    /** Ids before IRIs, plain spellings before others. This decides which value a column keeps. */
    private static final Comparator<Value> ORDER = Comparator.comparing((Value value) -> value.first == null)
            .thenComparing(value -> value.spelling != null)
            .thenComparing(Value::first, FieldLoader::compareCells)
            .thenComparing(Value::second, FieldLoader::compareCells)
            .thenComparing(value -> String.valueOf(value.spelling));

    /** One value: text and language, or id and IRI. */
    private record Value(
            int statement,
            @Nullable Object first,
            @Nullable Object second,
            @Nullable Spelling spelling) {
        List<@Nullable Object> identity() {
            return Arrays.asList(first instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : first, second);
        }
    }

    final Field field;
    private final Load load;
    private final Table table;
    private final @Nullable ValueColumns valueColumns;
    private final int target;
    private final ValueType firstType;
    private final boolean hasFirst;
    private final boolean hasSecond;
    private final @Nullable LinkRows links;
    private final @Nullable PlainValues plain;
    private final int firstCell;
    private final List<Value> offered = new ArrayList<>();
    private final Set<String> examples = new LinkedHashSet<>();
    private boolean hasList;
    private long filledRows;
    private long valueCount;

    /** {@code firstCell} is where the field's columns start in its table's row, if they are there. */
    FieldLoader(Load load, Table table, Field field, int firstCell) {
        this.load = load;
        this.table = table;
        this.field = field;
        this.firstCell = firstCell;
        firstType = columnTypes(field.content()).get(0);
        if (field.content() instanceof Content.References references) {
            ForeignKey key = references.foreignKey();
            valueColumns = null;
            target = key == null ? -1 : load.tableIndex(key.target());
            hasFirst = key != null;
            hasSecond = references.iriColumn() != null;
        } else {
            Content.Values values = (Content.Values) field.content();
            valueColumns = new ValueColumns(load.dialect(), values.format());
            target = -1;
            hasFirst = true;
            hasSecond = values.langColumn() != null;
        }
        links = field.storage() instanceof Storage.LinkTable link
                ? new LinkRows(link, field.content(), load.out())
                : null;
        plain = field.ordered() || field.storage() instanceof Storage.InTarget ? null : plainValues();
    }

    private PlainValues plainValues() {
        if (valueColumns == null) {
            return new PlainValues.References(load.statements(), load.rows(), target, hasSecond);
        }
        return valueColumns.format().type().isText()
                ? new PlainValues.Texts(load.statements(), valueColumns.format().datatype(), hasSecond)
                : new PlainValues.Parsed(load.statements(), valueColumns);
    }

    static List<ValueType> columnTypes(Content content) {
        if (content instanceof Content.Values values) {
            ValueType type = values.format().type();
            return type == ValueType.LANG_STRING ? List.of(ValueType.STRING, ValueType.STRING) : List.of(type);
        }
        List<ValueType> both = List.of(ValueType.LONG, ValueType.STRING);
        int from = ((Content.References) content).foreignKey() == null ? 1 : 0;
        return both.subList(from, from + content.columns().size());
    }

    /**
     * Writes all that a row has of the property, if that is of the most common sort and needs no ordering and no
     * spelling. Otherwise writes nothing, and returns false.
     */
    boolean takePlain(int from, int to, @Nullable Object[] row) {
        if (plain == null) {
            return false;
        }
        if (links == null) {
            if (to - from > 1 || !plain.put(load.statements().object(from), row, firstCell)) {
                return false;
            }
            count(from);
        } else {
            // Until there are enough examples, the values have to be seen in order.
            if (wantsExamples() || !links.addPlain(row[0], plain, load.statements(), from, to)) {
                return false;
            }
            valueCount += to - from;
        }
        filledRows++;
        return true;
    }

    /** Takes the statement's object if it fits, and says whether it did. */
    boolean offer(int statement) {
        long object = load.statements().object(statement);
        RdfLists lists = load.analysis().lists();
        if (field.ordered()) {
            return !hasList && (lists.isList(object) || lists.isNil(object)) && offerList(object);
        }
        Value value = lists.isList(object) ? null : value(statement);
        return value != null && offered.add(value);
    }

    /** {@code _lexical} has one spelling per value, so a list that spells a value in two ways does not fit. */
    private boolean offerList(long list) {
        Map<List<@Nullable Object>, Optional<Spelling>> spellings = new HashMap<>();
        for (int member : load.analysis().lists().members(list)) {
            Value value = value(member);
            if (value == null) {
                offered.clear();
                return false;
            }
            Optional<Spelling> spelling = Optional.ofNullable(value.spelling);
            if (valueColumns != null
                    && !spellings
                            .computeIfAbsent(value.identity(), key -> spelling)
                            .equals(spelling)) {
                offered.clear();
                return false;
            }
            offered.add(value);
        }
        hasList = true;
        return true;
    }

    private @Nullable Value value(int statement) {
        Statements statements = load.statements();
        long object = statements.object(statement);
        if (Statements.isResource(object)) {
            return valueColumns == null ? reference(statement, (int) object) : null;
        }
        ValueColumns.Stored stored = valueColumns == null || statements.isTripleTerm(object)
                ? null
                : valueColumns.storeLiteral(statements.literal(object));
        if (stored == null) {
            return null;
        }
        return stored.value() instanceof LangString text
                ? new Value(statement, text.text(), text.lang(), stored.spelling())
                : new Value(statement, stored.value(), null, stored.spelling());
    }

    private @Nullable Value reference(int statement, int resource) {
        if (target >= 0 && load.rows().tableOf(resource) == target) {
            return new Value(statement, (long) load.rows().idOf(resource), null, null);
        }
        return hasSecond ? new Value(statement, null, load.analysis().labels().iri(resource), null) : null;
    }

    /** Writes what the row has taken. {@code owners} is set for a field that is stored in its target. */
    void finishRow(int subject, @Nullable Object[] row, int @Nullable [] owners) {
        if (offered.isEmpty() && !hasList) {
            return;
        }
        long id = load.rows().idOf(subject);
        filledRows++;
        if (hasList) {
            writeList(id);
        } else if (offered.size() == 1 && owners == null) {
            write(id, offered.get(0), row);
        } else {
            writeSet(subject, id, row, owners);
        }
        offered.clear();
        hasList = false;
    }

    private void writeSet(int subject, long id, @Nullable Object[] row, int @Nullable [] owners) {
        offered.sort(ORDER);
        Set<List<@Nullable Object>> written = new HashSet<>();
        for (Value value : offered) {
            if (valueColumns != null && !written.add(value.identity())) {
                load.overflow().keepStatement(table, field, Cause.SAME_VALUE, subject, value.statement);
            } else if (owners != null
                    ? owners[((Long) Objects.requireNonNull(value.first)).intValue()] != id
                    : links == null && value.statement != offered.get(0).statement) {
                load.overflow()
                        .keepStatement(
                                table,
                                field,
                                owners != null ? Cause.SECOND_OWNER : Cause.EXTRA_VALUE,
                                subject,
                                value.statement);
            } else {
                write(id, value, row);
            }
        }
    }

    private void write(long id, Value value, @Nullable Object[] row) {
        if (links != null) {
            Object[] link = new Object[1 + field.content().columns().size()];
            link[0] = id;
            links.add(put(value, link, 1));
        } else if (!field.multiValued()) {
            put(value, row, firstCell);
        }
        if (value.spelling != null) {
            load.overflow().keepSpelling(table, id, field, value.spelling);
        }
        count(value.statement);
    }

    private void writeList(long id) {
        Set<Spelling> spellings = new LinkedHashSet<>(offered.isEmpty() ? List.of(Spelling.EMPTY_LIST) : List.of());
        long position = 0;
        for (Value value : offered) {
            Object[] link = new Object[2 + field.content().columns().size()];
            link[0] = id;
            link[1] = position++;
            Objects.requireNonNull(links).add(put(value, link, 2));
            if (value.spelling != null) {
                spellings.add(value.spelling);
            }
            count(value.statement);
        }
        spellings.forEach(spelling -> load.overflow().keepSpelling(table, id, field, spelling));
    }

    private @Nullable Object[] put(Value value, @Nullable Object[] cells, int at) {
        if (hasFirst) {
            cells[at] = value.first == null ? null : load.dialect().encode(firstType, value.first);
        }
        if (hasSecond) {
            cells[hasFirst ? at + 1 : at] = value.second;
        }
        return cells;
    }

    /** Only the first values are looked at, since a field may have fewer distinct ones than are wanted. */
    private void count(int statement) {
        if (wantsExamples()) {
            addExample(load.statements().object(statement));
        }
        valueCount++;
    }

    private boolean wantsExamples() {
        return valueCount < EXAMPLES * 10 && examples.size() < EXAMPLES;
    }

    private void addExample(long object) {
        examples.add(Excerpts.of(
                Statements.isResource(object)
                        ? load.analysis().labels().iri((int) object)
                        : load.statements().lexical(object)));
    }

    LoadResult.FieldFigures finish() {
        if (links != null) {
            links.flush();
        }
        return new LoadResult.FieldFigures(filledRows, valueCount, List.copyOf(examples));
    }

    private static int compareCells(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            return x.compareTo(y);
        }
        if (a instanceof byte[] x && b instanceof byte[] y) {
            return Arrays.compare(x, y);
        }
        return String.valueOf(a).compareTo(String.valueOf(b));
    }
}
