package io.github.rdf2rdb.acceptance.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the README and the manual in step with the product. */
class ManualTest {
    private static final List<Path> PAGES = Checkout.files("(README|CONTRIBUTING|src/site/markdown/.*)\\.md");

    @Test
    void everyJavaSnippetComesFromCodeThatTheBuildRuns() {
        String tested = Checkout.files("(.*/src/test/.*|it/examples/.*)\\.java").stream()
                .map(file -> withoutSpace(Checkout.read(file)))
                .collect(Collectors.joining());

        assertThat(PAGES.stream().flatMap(page -> find("(?s)```java\n(.*?)```", Checkout.read(page))
                        .flatMap(String::lines)
                        .filter(line -> !tested.contains(withoutSpace(line)))
                        .map(line -> page.getFileName() + ": " + line)))
                .isEmpty();
    }

    @Test
    void everyLinkLeadsToAFile() {
        assertThat(PAGES.stream().flatMap(page -> find("]\\((?!https?:|goals/|apidocs/)([^)#]+)", Checkout.read(page))
                        .filter(link -> !Files.exists(page.resolveSibling(link))
                                && !Files.exists(page.resolveSibling("../resources/" + link)))
                        .map(link -> page.getFileName() + ": " + link)))
                .isEmpty();
    }

    /** The site gives headings no ids of their own. */
    @Test
    void everyLinkToASectionHasAnAnchor() {
        assertThat(PAGES.stream().flatMap(page -> find("]\\(((?:[a-z/-]+\\.md)?#[^)]+)", Checkout.read(page))
                        .filter(link -> {
                            String[] parts = link.split("#", 2);
                            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                            return !Checkout.read(target).contains("<a id=\"" + parts[1] + "\">");
                        })
                        .map(link -> page.getFileName() + ": " + link)))
                .isEmpty();
    }

    @Test
    void everyPageIsInTheReadmeAndTheMenu() {
        String readme = Checkout.read(Checkout.ROOT.resolve("README.md"));
        String menu = Checkout.read(Checkout.ROOT.resolve("src/site/site.xml"));

        assertThat(Checkout.files("src/site/markdown/(?!index).*\\.md"))
                .isNotEmpty()
                .allSatisfy(page -> {
                    String name = page.getFileName().toString();
                    assertThat(readme).contains("/" + name + ")");
                    assertThat(menu).contains('"' + name.replace(".md", ".html"));
                });
    }

    @Test
    void pomSnippetsHaveTheCurrentVersion() {
        assertThat(PAGES.stream()
                        .flatMap(page -> find("rdf2rdb-[a-z-]+</artifactId>\\s*<version>([^<]+)", Checkout.read(page))))
                .containsOnly(System.getProperty("project.version").replace("-SNAPSHOT", ""));
    }

    @Test
    void theManualHasEveryParameterAndNoOther() throws IOException {
        Set<String> parameters = find("\\$\\{rdf2rdb\\.(\\w+)}", descriptor()).collect(Collectors.toSet());
        String manual = PAGES.stream().map(Checkout::read).collect(Collectors.joining());

        assertThat(parameters)
                .isNotEmpty()
                .noneMatch(name -> !manual.contains("`" + name + "`") && !manual.contains("-Drdf2rdb." + name));
        assertThat(find("-Drdf2rdb\\.(\\w+)", manual).filter(Predicate.not(parameters::contains)))
                .isEmpty();
    }

    @Test
    void everyGoalIsThreadSafeAndExplainsItsParameters() throws IOException {
        String descriptor = descriptor();

        assertThat(find("<threadSafe>(\\w+)", descriptor)).containsOnly("true");
        assertThat(find("(?s)<parameter>(.*?)</parameter>", descriptor))
                .isNotEmpty()
                .allMatch(parameter -> parameter.matches("(?s).*<description>\\s*\\w.*"));
    }

    private static String descriptor() throws IOException {
        try (InputStream xml = ManualTest.class.getResourceAsStream("/META-INF/maven/plugin.xml")) {
            return new String(xml.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Stream<String> find(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1));
    }

    /** The formatter breaks lines by their indentation, which a snippet does not have. */
    private static String withoutSpace(String code) {
        return code.replaceAll("\\s+", "");
    }
}
