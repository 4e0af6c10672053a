package io.github.rdf2rdb.maven.internal.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.github.rdf2rdb.server.Launcher;
import java.util.List;

/** Emits the main class of a project's own server. */
final class ServerEmitter {
    private static final ClassName LAUNCHER = ClassName.get(Launcher.class);

    private ServerEmitter() {}

    /** The class is named like LibraryServer, with Main appended if one of the {@code others} has that name. */
    static TypeSpec emit(ApiName api, List<TypeSpec> others) {
        StringBuilder name = new StringBuilder(api.name()).append("Server");
        while (others.stream().anyMatch(type -> type.name().equalsIgnoreCase(name.toString()))) {
            name.append("Main");
        }
        ClassName database = ClassName.get(api.packageName(), api.databaseClass());
        return TypeSpec.classBuilder(name.toString())
                .addJavadoc("Serves the database over HTTP. The option {@code --help} lists the others.\n")
                .addModifiers(PUBLIC, FINAL)
                .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
                .addMethod(MethodSpec.methodBuilder("launcher")
                        .addJavadoc("For a main method that adds routes or checks of its own.\n")
                        .addModifiers(PUBLIC, STATIC)
                        .returns(LAUNCHER)
                        .addStatement(
                                "return new $T($S, file -> $T.open(file).close())",
                                LAUNCHER,
                                api.databaseResource(),
                                database)
                        .build())
                .addMethod(MethodSpec.methodBuilder("main")
                        .addModifiers(PUBLIC, STATIC)
                        .addParameter(String[].class, "args")
                        .addStatement("launcher().run(args)")
                        .build())
                .build();
    }
}
