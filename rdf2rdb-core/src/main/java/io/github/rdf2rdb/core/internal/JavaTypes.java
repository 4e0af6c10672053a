package io.github.rdf2rdb.core.internal;

import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Schema;

/** The Java type of a field, as reports and messages show it. */
public final class JavaTypes {
    private JavaTypes() {}

    public static String of(Schema schema, Field field) {
        String type = "Ref";
        if (field.content() instanceof Content.Values values) {
            type = values.format().type().javaType().getSimpleName();
        } else if (field.content() instanceof Content.References references && references.foreignKey() != null) {
            type = "Ref<" + schema.table(references.foreignKey().target()).className() + ">";
        }
        return field.multiValued() ? "List<" + type + ">" : type;
    }
}
