package io.github.rdf2rdb.maven.internal.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.github.rdf2rdb.maven.internal.emit.TableClasses.Inverse;
import io.github.rdf2rdb.maven.internal.emit.TableClasses.Member;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.value.ValueType;

/** Emits a table's typed constants, one for each field and relation that a query can name. */
final class FieldsEmitter {
    private final TableClasses classes;

    FieldsEmitter(TableClasses classes) {
        this.classes = classes;
    }

    TypeSpec emit() {
        TypeSpec.Builder type = TypeSpec.classBuilder(classes.constants())
                .addJavadoc("The fields and relations of {@link $T}, for queries.\n", classes.pojo())
                .addModifiers(PUBLIC, FINAL)
                .addField(constant(valueField(ValueType.LONG), "ID", Table.ID))
                .addField(constant(valueField(ValueType.STRING), "IRI", Table.IRI));
        for (Member member : classes.fields()) {
            ParameterizedTypeName kind = member.field().content() instanceof Content.Values values
                    ? valueField(values.format().type())
                    : relation(member.target());
            type.addField(
                    constant(kind, member.names().constant(), member.field().name()));
        }
        for (Inverse inverse : classes.inverses()) {
            type.addField(constant(relation(inverse.source()), inverse.names().constant(), inverse.name()));
        }
        return type.addMethod(
                        MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
                .build();
    }

    private ParameterizedTypeName valueField(ValueType type) {
        if (type.isText()) {
            return ParameterizedTypeName.get(RuntimeTypes.TEXT_FIELD, classes.pojo());
        }
        ClassName kind = type.isNumber() ? RuntimeTypes.NUMBER_FIELD : RuntimeTypes.VALUE_FIELD;
        return ParameterizedTypeName.get(kind, classes.pojo(), TypeName.get(type.javaType()));
    }

    private ParameterizedTypeName relation(ClassName target) {
        return ParameterizedTypeName.get(RuntimeTypes.RELATION, classes.pojo(), target);
    }

    private static FieldSpec constant(ParameterizedTypeName type, String constant, String field) {
        return FieldSpec.builder(type, constant, PUBLIC, STATIC, FINAL)
                .initializer("new $T<>($S)", type.rawType(), field)
                .build();
    }
}
