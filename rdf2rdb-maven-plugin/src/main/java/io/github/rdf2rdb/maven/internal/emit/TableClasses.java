package io.github.rdf2rdb.maven.internal.emit;

import com.palantir.javapoet.ClassName;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.ForeignKey;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Storage;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** One table as the emitters see it: the names of its three classes, and their members. */
record TableClasses(Table table, ClassName pojo, List<Member> fields, List<Inverse> inverses) {
    /**
     * With the widest table's own fields, this many still fit the 64 KB that a class has for its initialiser. Filters
     * reach the others by name.
     */
    private static final int MAX_INVERSES = 2000;

    /** Names that mean something else inside a POJO. */
    private static final Set<String> HIDDEN_NAMES = Set.of(PojoEmitter.BINDING);

    /**
     * A field of the table.
     *
     * @param target the POJO that its references lead to; the runtime's base class if it has no foreign key
     */
    record Member(Field field, MemberNames names, ClassName target) {}

    /**
     * The far end of another table's reference.
     *
     * @param source the POJO that has the reference
     * @param field the reference
     */
    record Inverse(String name, MemberNames names, ClassName source, Field field) {
        boolean single() {
            return field.storage() instanceof Storage.InTarget;
        }
    }

    ClassName dao() {
        return pojo.peerClass(pojo.simpleName() + "Dao");
    }

    ClassName constants() {
        return pojo.peerClass(pojo.simpleName() + "Fields");
    }

    static List<TableClasses> of(Schema schema, ApiName api) {
        Map<String, ClassName> pojos = pojoNames(schema, api);
        Map<String, List<Inverse>> inverses = new HashMap<>();
        List<TableClasses> all = new ArrayList<>();
        for (Table table : schema.tables()) {
            ClassName pojo = Objects.requireNonNull(pojos.get(table.name()));
            List<Member> fields = new ArrayList<>();
            for (Field field : table.fields()) {
                ForeignKey key =
                        field.content() instanceof Content.References references ? references.foreignKey() : null;
                ClassName target = key == null ? RuntimeTypes.ENTITY : Objects.requireNonNull(pojos.get(key.target()));
                fields.add(new Member(field, new MemberNames(field.javaName()), target));
                if (key != null) {
                    List<Inverse> incoming = inverses.computeIfAbsent(key.target(), name -> new ArrayList<>());
                    if (incoming.size() < MAX_INVERSES) {
                        incoming.add(
                                new Inverse(key.inverseName(), new MemberNames(key.inverseJavaName()), pojo, field));
                    }
                }
            }
            all.add(new TableClasses(
                    table, pojo, fields, inverses.computeIfAbsent(table.name(), name -> new ArrayList<>())));
        }
        return all;
    }

    /** The schema cannot know the name of the database class, so a POJO that clashes gives way here. */
    private static Map<String, ClassName> pojoNames(Schema schema, ApiName api) {
        Set<String> taken = new HashSet<>();
        schema.tables().forEach(table -> taken.add(table.className().toLowerCase(Locale.ROOT)));
        Map<String, ClassName> pojos = new HashMap<>();
        for (Table table : schema.tables()) {
            String name = table.className();
            if (name.equalsIgnoreCase(api.databaseClass()) || HIDDEN_NAMES.contains(name)) {
                do {
                    name += "Entity";
                } while (taken.contains(name.toLowerCase(Locale.ROOT)));
            }
            pojos.put(table.name(), ClassName.get(api.packageName(), name));
        }
        return pojos;
    }
}
