package io.github.rdf2rdb.maven.internal.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;

/** Emits a table's DAO, which only gives the runtime's base class a name and a type. */
final class DaoEmitter {
    private DaoEmitter() {}

    static TypeSpec emit(TableClasses classes) {
        String table = Javadoc.code(classes.table().sqlName());
        return TypeSpec.classBuilder(classes.dao())
                .addJavadoc(new Javadoc()
                        .paragraph("Reads and writes the table " + table + ".")
                        .build())
                .addModifiers(PUBLIC, FINAL)
                .superclass(ParameterizedTypeName.get(RuntimeTypes.DAO, classes.pojo()))
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(
                                ParameterizedTypeName.get(
                                        RuntimeTypes.DATABASE, WildcardTypeName.subtypeOf(Object.class)),
                                "database")
                        .addStatement("super(database, $T.$L)", classes.pojo(), PojoEmitter.BINDING)
                        .build())
                .build();
    }
}
