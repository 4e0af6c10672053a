package io.github.rdf2rdb.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.testing.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;

/** The pages in a real browser, on a server with a token. Screenshots are left in target/screenshots. */
class PagesTest {
    private static ChromeDriver browser;
    private static Server server;

    @BeforeAll
    static void signIn(@TempDir Path folder) {
        browser = Browser.start();
        server = Server.on(Library.load(Engine.SQLITE, folder))
                .port(0)
                .token("s3cret")
                .start();
        // This stands in for the browser's own sign-in box, which a driver cannot type into.
        browser.get("http://reader:s3cret@" + server.address().getAuthority() + "/");
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
            server.close();
        }
    }

    private static void open(String path) {
        browser.get(server.address().resolve(path).toString());
    }

    /** Clicks, and waits for the page that this leads to. */
    private static void follow(By link) {
        browser.executeScript("document.body.id = 'left'");
        browser.findElement(link).click();
        browser.findElement(By.cssSelector("body:not(#left) main"));
    }

    private static List<String> texts(String selector) {
        List<?> texts = (List<?>) browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
        return texts.stream().map(String::valueOf).toList();
    }

    private static List<String> labels() {
        return texts("tbody td:first-child");
    }

    @Test
    void theHomePageHasCountsAndADiagramThatLeadsToTheTables() {
        open("/");
        assertThat(texts(".cards a")).contains("book3 rows", "publisher2 rows", "река2 rows", "atlas1 row of book");
        follow(By.cssSelector("svg a[href='/publisher']"));
        assertThat(labels()).containsExactly("Hill Press", "Dale & <i>Sons</i>");
    }

    @Test
    void aTableIsFilteredSortedAndPaged() {
        open("/book?limit=1");
        browser.findElement(By.name("rql")).sendKeys("pages>0");
        follow(By.tagName("button"));
        assertThat(texts(".bar span")).containsExactly("1–1 of 2 rows");
        assertThat(labels()).containsExactly("Tides");
        follow(By.linkText("pages"));
        assertThat(labels()).containsExactly("Rivers");
        follow(By.cssSelector("a[rel=next]"));
        assertThat(labels()).containsExactly("Tides");
        assertThat(texts("a[rel=next]")).isEmpty();
    }

    @Test
    void aBadFilterIsExplainedAndStaysInItsBox() {
        open(Client.url("/book", "rql=titel==\"><b>x\""));
        assertThat(texts(".error").get(0)).contains("Did you mean title");
        assertThat(browser.findElement(By.name("rql")).getDomProperty("value")).isEqualTo("titel==\"><b>x\"");
        open("/bok");
        assertThat(texts("h1")).containsExactly("Not Found");
    }

    @Test
    void aResourceShowsItsLinksInBothDirectionsByLabel() {
        open("/book/2");
        assertThat(texts("dl > div"))
                .contains("publisherHill Press", "citesTides", "reviewOf of reviewreview3", "описана of рекаволгаока");
        follow(By.linkText("волга"));
        assertThat(texts("dl > div")).contains("水深18", "описанаRivers");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/book", "/book/3", "/publisher/2", "/-/resource?iri=javascript:document.title='run'"})
    void dataStaysTextAndOnlyWebAddressesAreLinks(String path) {
        open(path);
        assertThat(texts("main").get(0))
                .containsAnyOf("<script>document.title", "<i>Sons</i>", "javascript:document.title");
        assertThat(
                        texts(
                                "script, img, i, a:not([href^='/']):not([href^='https://tides.example'], [href^='http://example.org'])"))
                .isEmpty();
    }

    @Test
    void swaggerUiCallsTheApiWithNothingFromElsewhere() {
        open("/-/api#/Book/listBook");
        browser.findElement(By.cssSelector("#operations-Book-listBook button.execute"))
                .click();
        assertThat(browser.findElement(By.cssSelector(".live-responses-table .response .response-col_status"))
                        .getText())
                .isEqualTo("200");
        assertThat(texts(".live-responses-table").get(0)).contains("Tides");
        assertThat((List<?>) browser.executeScript("return performance.getEntriesByType('resource').map(e => e.name)"))
                .isNotEmpty()
                .allMatch(address ->
                        address.toString().startsWith(server.address().toString()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1280, 375})
    void noPageIsWiderThanTheScreen(int width) throws IOException {
        Path screenshots = Files.createDirectories(Path.of("target", "screenshots"));
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        try {
            for (Map.Entry<String, String> page : Map.of(
                            "home", "/", "table", "/book", "resource", "/book/1", "api", "/-/api")
                    .entrySet()) {
                open(page.getValue());
                browser.findElement(By.cssSelector("main, .opblock-tag"));
                Files.write(
                        screenshots.resolve(page.getKey() + "-" + width + ".png"),
                        browser.getScreenshotAs(OutputType.BYTES));
                assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                        .as(page.getKey())
                        .isLessThanOrEqualTo(width);
            }
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }
}
