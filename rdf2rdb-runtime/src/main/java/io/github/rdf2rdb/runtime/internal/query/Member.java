package io.github.rdf2rdb.runtime.internal.query;

import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.sql.Dialect;
import io.github.rdf2rdb.runtime.internal.sql.Sql;
import io.github.rdf2rdb.runtime.internal.sql.ValueColumns;
import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A field, an inverse relation or a key column of a {@link Source}, as the (owner, value) pairs that SQL holds. An
 * inverse is its field's pairs, the other way round. All SQL names here are quoted.
 */
public final class Member {
    private final Source owner;
    private final String name;
    private final @Nullable Field field;
    private final boolean inverse;
    private final @Nullable String holder;
    private final String ownerColumn;
    private final List<String> columns;
    private final @Nullable ValueColumns values;
    private final @Nullable Source target;
    private final @Nullable String idColumn;
    private final @Nullable String iriColumn;

    /** A key column. */
    Member(Source owner, String name, ValueColumns values) {
        this.owner = owner;
        this.name = name;
        this.values = values;
        field = null;
        inverse = false;
        holder = null;
        ownerColumn = Table.ID;
        columns = List.of(Sql.quote(name));
        target = null;
        idColumn = null;
        iriColumn = null;
    }

    /** A field of the owner. */
    Member(Source owner, Field field, @Nullable Source target, Dialect dialect) {
        this.owner = owner;
        this.field = field;
        this.target = target;
        name = field.name();
        inverse = false;
        holder = field.multiValued() ? Sql.quote(field.holder(owner.table())) : null;
        ownerColumn = Sql.quote(field.ownerColumn());
        columns = field.content().columns().stream().map(Sql::quote).toList();
        values = field.content() instanceof Content.Values literals
                ? new ValueColumns(dialect, literals.format())
                : null;
        idColumn = target == null ? null : columns.get(0);
        boolean hasIris = field.content() instanceof Content.References references && references.iriColumn() != null;
        iriColumn = hasIris ? columns.get(columns.size() - 1) : null;
    }

    /** The inverse of a field of the referrer. */
    Member(Source owner, Source referrer, Field field, ForeignKey key) {
        this.owner = owner;
        this.field = field;
        name = key.inverseName();
        inverse = true;
        target = referrer;
        holder = field.storage() instanceof Storage.InTarget ? null : Sql.quote(field.holder(referrer.table()));
        ownerColumn = Sql.quote(key.column());
        idColumn = Sql.quote(field.ownerColumn());
        columns = List.of(idColumn);
        values = null;
        iriColumn = null;
    }

    public Source owner() {
        return owner;
    }

    public String name() {
        return name;
    }

    /** The field itself, or for an inverse the referrer's field. A key column has none. */
    public Field field() {
        return Objects.requireNonNull(field, name);
    }

    public boolean isKey() {
        return field == null;
    }

    public boolean isInverse() {
        return inverse;
    }

    public boolean isMany() {
        return holder != null;
    }

    public boolean isReference() {
        return values == null;
    }

    /** Whether these are a row's classes, apart from those that its table implies. */
    public boolean holdsClasses() {
        return field != null
                && !inverse
                && isReference()
                && !field.ordered()
                && field.property().equals(Datatypes.RDF + "type");
    }

    /** The table that the id of a reference points into. */
    public @Nullable Source target() {
        return target;
    }

    /** How a literal is stored. A reference has none. */
    public ValueColumns values() {
        return Objects.requireNonNull(values, name);
    }

    /** The SQL table that has the pairs. */
    public String holder() {
        return holder == null ? owner.from() : holder;
    }

    /** The pairs to count or add up. A row refers to another once, however often its ordered list names it. */
    String pairsSql() {
        return inverse && field().ordered()
                ? "(SELECT DISTINCT " + ownerColumn + ", " + idColumn + " FROM " + holder + ")"
                : holder();
    }

    public String ownerColumn() {
        return ownerColumn;
    }

    /** The columns of one value. */
    public List<String> columns() {
        return columns;
    }

    public @Nullable String idColumn() {
        return idColumn;
    }

    public @Nullable String iriColumn() {
        return iriColumn;
    }

    /** Whether each pair is a row of the target itself. */
    public boolean isHeldByTarget() {
        return holder != null && target != null && holder.equals(target.from());
    }

    /** The IRI of a reference. A subquery does not count towards the limit on joins. */
    String iriSql(String alias) {
        if (target == null) {
            return alias + "." + iriColumn;
        }
        if (isHeldByTarget()) {
            return alias + ".iri";
        }
        String ofRow = "(SELECT r.iri FROM " + target.from() + " r WHERE r.id = " + alias + "." + idColumn + ")";
        return iriColumn == null ? ofRow : "coalesce(" + alias + "." + iriColumn + ", " + ofRow + ")";
    }

    String presentSql(String alias) {
        String first = alias + "." + columns.get(0) + " IS NOT NULL";
        return idColumn != null && iriColumn != null
                ? "(" + first + " OR " + alias + "." + iriColumn + " IS NOT NULL)"
                : first;
    }

    /** What to select from the holder for {@link #read}. */
    public String selectSql(String alias) {
        if (values == null) {
            return (idColumn == null ? "" : alias + "." + idColumn + ", ") + iriSql(alias);
        }
        return alias + "." + String.join(", " + alias + ".", columns);
    }

    /** How many columns {@link #selectSql} has. */
    public int width() {
        return values == null && idColumn != null ? 2 : columns.size();
    }

    /** A reference, or a literal as it is stored. */
    public @Nullable Object read(ResultSet row, int index) throws SQLException {
        if (values != null) {
            return values.read(row, index);
        }
        if (idColumn == null) {
            String iri = row.getString(index);
            return iri == null ? null : Ref.of(iri);
        }
        long id = row.getLong(index);
        Long known = id == 0 && row.wasNull() ? null : id;
        String iri = row.getString(index + 1);
        return known == null && iri == null ? null : Ref.of(known, iri);
    }
}
