package io.github.rdf2rdb.maven.internal.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import io.github.rdf2rdb.runtime.OnConflict;
import io.github.rdf2rdb.runtime.UpdateResult;
import java.nio.file.Path;
import java.util.List;
import javax.sql.DataSource;

/** Emits the class that opens the database and hands out its DAOs. */
final class DatabaseEmitter {
    private final ApiName api;
    private final ClassName database;

    DatabaseEmitter(ApiName api) {
        this.api = api;
        this.database = ClassName.get(api.packageName(), api.databaseClass());
    }

    TypeSpec emit(List<TableClasses> tables) {
        return TypeSpec.classBuilder(database)
                .addJavadoc(
                        "Opens the database, and has a DAO for each of its tables. Threads can share one instance.\n")
                .addModifiers(PUBLIC, FINAL)
                .superclass(ParameterizedTypeName.get(RuntimeTypes.DATABASE, database))
                .addField(FieldSpec.builder(RuntimeTypes.BUNDLE, "BUNDLE", PRIVATE, STATIC, FINAL)
                        .initializer(
                                "new $T($Z$T.class::getResourceAsStream, $S, $S)",
                                RuntimeTypes.BUNDLE,
                                database,
                                api.schemaResource(),
                                api.databaseResource())
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(PRIVATE)
                        .addParameter(RuntimeTypes.LOCATION, "location")
                        .addStatement("super(BUNDLE, location)")
                        .build())
                .addMethod(open(
                        Path.class,
                        "file",
                        "Opens a file, which starts as a copy of the bundled data if it does not exist."))
                .addMethod(open(String.class, "jdbcUrl", "Opens a database that exists, by its JDBC URL."))
                .addMethod(open(
                        DataSource.class,
                        "dataSource",
                        "Opens a database that exists, and takes part in the caller's transactions."))
                .addMethod(
                        factory("openTemporary", "Opens a copy of the bundled data that is deleted when it is closed.")
                                .addStatement("return new $T($T.temporary())", database, RuntimeTypes.LOCATION)
                                .build())
                .addMethod(update(
                        Path.class,
                        "file",
                        "Merges the bundled data into a file, and keeps what the application wrote."))
                .addMethod(update(String.class, "jdbcUrl", "Merges the bundled data into the database at a JDBC URL."))
                .addMethod(update(
                        DataSource.class, "dataSource", "Merges the bundled data into the database of a data source."))
                .addMethods(tables.stream().map(DatabaseEmitter::accessor).toList())
                .build();
    }

    private MethodSpec open(Class<?> type, String parameter, String javadoc) {
        return factory("open", javadoc)
                .addParameter(type, parameter)
                .addStatement("return new $T($T.of($L))", database, RuntimeTypes.LOCATION, parameter)
                .build();
    }

    private MethodSpec update(Class<?> type, String parameter, String javadoc) {
        return factory("update", javadoc)
                .returns(UpdateResult.class)
                .addParameter(type, parameter)
                .addParameter(OnConflict.class, "onConflict")
                .addStatement("return BUNDLE.update($T.of($L), onConflict)", RuntimeTypes.LOCATION, parameter)
                .build();
    }

    private MethodSpec.Builder factory(String name, String javadoc) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc("$L\n", javadoc)
                .addModifiers(PUBLIC, STATIC)
                .returns(database);
    }

    private static MethodSpec accessor(TableClasses classes) {
        String table = Javadoc.code(classes.table().sqlName());
        return MethodSpec.methodBuilder(classes.table().javaName())
                .addJavadoc(new Javadoc().paragraph("The table " + table + ".").build())
                .addModifiers(PUBLIC)
                .returns(classes.dao())
                .addStatement("return new $T(this)", classes.dao())
                .build();
    }
}
