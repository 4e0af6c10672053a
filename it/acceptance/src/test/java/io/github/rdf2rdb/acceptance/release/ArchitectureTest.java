package io.github.rdf2rdb.acceptance.release;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The code against the arrows of the manual's architecture page. */
class ArchitectureTest {
    private static final String ROOT = "io.github.rdf2rdb.";
    private static final String STEPS = ROOT + "core.internal.";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
            .importPackages(ROOT + "runtime", ROOT + "graph", ROOT + "core", ROOT + "server", ROOT + "maven");

    @Test
    void modulesFollowTheArrows() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("runtime")
                .definedBy(ROOT + "runtime..")
                .layer("graph")
                .definedBy(ROOT + "graph..")
                .layer("core")
                .definedBy(ROOT + "core..")
                .layer("server")
                .definedBy(ROOT + "server..")
                .layer("plugin")
                .definedBy(ROOT + "maven..")
                .whereLayer("runtime")
                .mayNotAccessAnyLayer()
                .whereLayer("graph")
                .mayOnlyAccessLayers("runtime")
                .whereLayer("core")
                .mayOnlyAccessLayers("runtime", "graph")
                .whereLayer("server")
                .mayOnlyAccessLayers("runtime", "graph")
                .check(PRODUCT);
    }

    @Test
    void dataFlowsOneWayThroughTheStepsOfAConversion() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("store")
                .definedBy(STEPS + "store")
                .layer("read")
                .definedBy(STEPS + "read")
                .layer("analyze")
                .definedBy(STEPS + "analyze")
                .layer("design")
                .definedBy(STEPS + "design", STEPS + "name")
                .layer("load")
                .definedBy(STEPS + "load")
                .layer("after")
                .definedBy(STEPS + "report", STEPS + "lock")
                .whereLayer("store")
                .mayNotAccessAnyLayer()
                .whereLayer("read")
                .mayOnlyAccessLayers("store")
                .whereLayer("analyze")
                .mayOnlyAccessLayers("store")
                .whereLayer("design")
                .mayOnlyAccessLayers("store", "analyze")
                .whereLayer("load")
                .mayOnlyAccessLayers("store", "analyze", "design")
                .whereLayer("after")
                .mayOnlyAccessLayers("analyze", "design", "load")
                .check(PRODUCT);
    }

    @Test
    void internalPackagesHaveNoCycle() {
        slices().matching(ROOT + "(*).internal.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theRuntimeNeedsOnlyItsOwnLibraries() {
        classes()
                .that()
                .resideInAPackage(ROOT + "runtime..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        ROOT + "runtime..",
                        "java..",
                        "javax..",
                        "com.fasterxml.jackson..",
                        "cz.jirutka.rsql..",
                        "com.google.re2j..",
                        "org.sqlite..",
                        "org.postgresql..",
                        "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void eachLibraryStaysWithItsOneUser() {
        onlyIn("maven..", "org.apache.maven..");
        onlyIn("maven.internal.emit", "com.palantir.javapoet..");
        onlyIn("server..", "io.javalin..", "org.eclipse.jetty..");
        onlyIn("graph.rdf4j", "org.eclipse.rdf4j..");
        onlyIn("graph.internal.translate", "net.sf.jsqlparser..");
    }

    private static void onlyIn(String user, String... library) {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + user)
                .should()
                .dependOnClassesThat(resideInAnyPackage(library))
                .check(PRODUCT);
    }

    @Test
    void everyPackageSaysItsJobAndIsNullMarked() {
        assertThat(Checkout.files("(rdf2rdb-[^/]+|it/benchmark)/src/main/java/.*\\.java").stream()
                        .map(file -> file.resolveSibling("package-info.java"))
                        .distinct())
                .isNotEmpty()
                .allSatisfy(info -> assertThat(info).content().startsWith("/**").contains("@NullMarked"));
    }

    @Test
    void theApiShowsNoInternalType() {
        List<String> leaks = PRODUCT.stream()
                .filter(ArchitectureTest::isApi)
                .flatMap(type -> visibleTypes(type)
                        .flatMap(visible -> visible.getAllInvolvedRawTypes().stream())
                        .filter(ArchitectureTest::isInternal)
                        .map(leak -> type.getName() + " shows " + leak.getName()))
                .distinct()
                .toList();

        assertThat(leaks).isEmpty();
    }

    private static Stream<JavaType> visibleTypes(JavaClass type) {
        return Stream.<Stream<JavaType>>of(
                        type.getSuperclass().stream(),
                        type.getInterfaces().stream(),
                        type.getFields().stream()
                                .filter(ArchitectureTest::isVisible)
                                .map(field -> field.getType()),
                        type.getCodeUnits().stream()
                                .filter(ArchitectureTest::isVisible)
                                .flatMap(unit -> Stream.concat(
                                        Stream.of(unit.getReturnType()), unit.getParameterTypes().stream())))
                .flatMap(types -> types);
    }

    private static boolean isApi(JavaClass type) {
        return !isInternal(type)
                && isVisible(type)
                && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().startsWith(ROOT) && type.getPackageName().contains(".internal");
    }

    private static boolean isVisible(HasModifiers member) {
        return member.getModifiers().contains(JavaModifier.PUBLIC)
                || member.getModifiers().contains(JavaModifier.PROTECTED);
    }
}
