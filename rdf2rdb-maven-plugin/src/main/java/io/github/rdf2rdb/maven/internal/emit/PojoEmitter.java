package io.github.rdf2rdb.maven.internal.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.github.rdf2rdb.maven.internal.emit.TableClasses.Inverse;
import io.github.rdf2rdb.maven.internal.emit.TableClasses.Member;
import io.github.rdf2rdb.runtime.internal.schema.Content;
import io.github.rdf2rdb.runtime.internal.schema.Field;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import java.util.ArrayList;
import java.util.List;

/** Emits a table's JavaBean, with the binding that lets the runtime fill it without reflection. */
final class PojoEmitter {
    static final String BINDING = "BINDING";

    private static final String STANDARD_DATATYPES = "http://www.w3.org/";

    private final TableClasses classes;
    private final ClassName pojo;

    PojoEmitter(TableClasses classes) {
        this.classes = classes;
        this.pojo = classes.pojo();
    }

    TypeSpec emit() {
        TypeName binding = ParameterizedTypeName.get(RuntimeTypes.BINDING, pojo);
        TypeSpec.Builder type = TypeSpec.classBuilder(pojo)
                .addJavadoc(javadoc(classes.table()))
                .addModifiers(PUBLIC, FINAL)
                .superclass(RuntimeTypes.ENTITY)
                .addField(FieldSpec.builder(binding, BINDING, STATIC, FINAL)
                        .initializer(
                                "new $T<>($S, $T::new)",
                                RuntimeTypes.BINDING,
                                classes.table().name(),
                                pojo)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("Creates an object without values, which is in no database until it is inserted.\n")
                        .addModifiers(PUBLIC)
                        .build());
        CodeBlock.Builder bindings = CodeBlock.builder();
        for (Member member : classes.fields()) {
            bindings.add(binding(member));
            type.addField(variable(member)).addMethod(getter(member)).addMethod(setter(member));
        }
        for (Inverse inverse : classes.inverses()) {
            bindings.add("$L.$L($S, $T::new);\n", BINDING, method(inverse), inverse.name(), inverse.source());
            type.addMethod(getter(inverse));
        }
        if (!bindings.isEmpty()) {
            type.addStaticBlock(bindings.build());
        }
        return type.addMethod(MethodSpec.methodBuilder("binding")
                        .addAnnotation(Override.class)
                        .addModifiers(PROTECTED)
                        .returns(binding)
                        .addStatement("return $L", BINDING)
                        .build())
                .build();
    }

    private static CodeBlock javadoc(Table table) {
        String row = "A row of the table " + Javadoc.code(table.sqlName());
        return new Javadoc()
                .comment(table.comment())
                .paragraph(
                        table.classIri() == null
                                ? row + "."
                                : row + ", for the class " + Javadoc.code(table.classIri()) + ".")
                .build();
    }

    private CodeBlock binding(Member member) {
        Field field = member.field();
        String plural = field.multiValued() ? "s" : "";
        CodeBlock.Builder call = CodeBlock.builder();
        if (field.content() instanceof Content.Values values) {
            call.add(
                    "$L.value$L($S, $T.class, ",
                    BINDING,
                    plural,
                    field.name(),
                    values.format().type().javaType());
        } else {
            call.add("$L.reference$L($S, ", BINDING, plural, field.name());
            if (!member.target().equals(RuntimeTypes.ENTITY)) {
                call.add("$T::new, ", member.target());
            }
        }
        return call.add(
                        "$T::$L, $T::$L);\n",
                        pojo,
                        member.names().getter(),
                        pojo,
                        member.names().setter())
                .build();
    }

    private static TypeName type(Member member) {
        TypeName value = member.field().content() instanceof Content.Values values
                ? TypeName.get(values.format().type().javaType())
                : ParameterizedTypeName.get(RuntimeTypes.REF, member.target());
        return member.field().multiValued() ? listOf(value) : value;
    }

    private static TypeName listOf(TypeName element) {
        return ParameterizedTypeName.get(ClassName.get(List.class), element);
    }

    private static FieldSpec variable(Member member) {
        FieldSpec.Builder variable =
                FieldSpec.builder(type(member), member.names().variable(), PRIVATE);
        if (member.field().multiValued()) {
            variable.initializer("new $T<>()", ArrayList.class);
        }
        return variable.build();
    }

    private static MethodSpec getter(Member member) {
        Field field = member.field();
        String property = Javadoc.code(field.property()) + unit(field);
        String summary = field.multiValued()
                ? "The values of " + property + (field.ordered() ? ", in order." : ".")
                : "The value of " + property + ", or null.";
        return MethodSpec.methodBuilder(member.names().getter())
                .addJavadoc(new Javadoc()
                        .comment(field.comment())
                        .paragraph(summary)
                        .build())
                .addModifiers(PUBLIC)
                .returns(type(member))
                .addStatement("return $L", member.names().variable())
                .build();
    }

    /** A datatype of the data's own, such as a currency, says something that the Java type does not. */
    private static String unit(Field field) {
        return field.content() instanceof Content.Values values
                        && !values.format().datatype().startsWith(STANDARD_DATATYPES)
                ? " as " + Javadoc.code(values.format().datatype())
                : "";
    }

    private static MethodSpec setter(Member member) {
        String variable = member.names().variable();
        return MethodSpec.methodBuilder(member.names().setter())
                .addModifiers(PUBLIC)
                .addParameter(type(member), variable)
                .addStatement("this.$1L = $1L", variable)
                .build();
    }

    private static String method(Inverse inverse) {
        return inverse.single() ? "inverse" : "inverses";
    }

    private MethodSpec getter(Inverse inverse) {
        String source = Javadoc.code(inverse.source().simpleName());
        String reference = " whose " + Javadoc.code(inverse.field().name()) + " refers to this object";
        String summary =
                inverse.single() ? "The " + source + reference + ", or null." : "Each " + source + reference + ".";
        String constant = Javadoc.code(
                classes.constants().simpleName() + "." + inverse.names().constant());
        String loading = "Fails unless {@code Query.with} or {@code Dao.load} was given " + constant + ".";
        return MethodSpec.methodBuilder(inverse.names().getter())
                .addJavadoc(new Javadoc().paragraph(summary).paragraph(loading).build())
                .addModifiers(PUBLIC)
                .returns(inverse.single() ? inverse.source() : listOf(inverse.source()))
                .addStatement("return $L($S, $T.class)", method(inverse), inverse.name(), inverse.source())
                .build();
    }
}
