package org.mdsp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mdsp.io.InstanceFile;
import org.mdsp.io.ResultFormat;
import org.mdsp.model.Delivery;
import org.mdsp.model.Limits;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;
import org.mdsp.route.DayReader;
import org.mdsp.route.PlanFormat;
import org.mdsp.testing.Cases;
import org.mdsp.testing.Programs;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Opens the reports in a real browser. */
class BrowserIT {
  private static final String MARKUP = "</text><img src=x onerror=alert(1)>\"&";
  private static ChromeDriver chrome;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    Optional<Path> browser = Programs.find("chromium", "chromium-browser", "google-chrome");
    Optional<Path> driver = Programs.find("chromedriver");
    assumeTrue(
        browser.isPresent() && driver.isPresent(), "Chromium and chromedriver are not on the PATH");
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(browser.orElseThrow().toFile())
            .addArguments(
                "--headless",
                "--window-size=1400,800",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
    chrome =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(driver.orElseThrow().toFile())
                .build(),
            options);
  }

  @AfterAll
  static void quit() {
    if (chrome != null) {
      chrome.quit();
    }
  }

  @AfterEach
  void nothingWasLoadedOrRefused() {
    assertThat(chrome.findElements(By.tagName("img"))).isEmpty();
    assertThat(chrome.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
  }

  private void open(CharSequence page, int width) throws IOException {
    chrome.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    chrome.get(Files.writeString(folder.resolve("page.html"), page).toUri().toString());
  }

  @Test
  void theReportShowsLanesFlightsAndMarkupAsText() throws IOException {
    InstanceFile file =
        InstanceFile.of(
            Cases.of(2, 9, 0, 5, 1, 1, 2, 7, 1, 1, 3, 4, 1, 1).toBuilder()
                .name(MARKUP)
                .add(Delivery.named(MARKUP).between(6, 9).energy(2).reward(3))
                .build());
    List<Delivery> all = file.instance().deliveries();
    Schedule schedule = Schedule.of(List.of(List.of(all.get(0), all.get(3)), List.of(all.get(1))));
    StringBuilder page = new StringBuilder();
    ResultFormat.HTML.write(file, Result.builder(file.instance(), schedule).build(), page);
    open(page, 1400);
    assertThat(chrome.findElements(By.className("lane")))
        .extracting(lane -> lane.findElements(By.className("flight")).size())
        .containsExactly(2, 1);
    assertThat(chrome.findElements(By.className("unserved"))).hasSize(1);
    WebElement flight = chrome.findElements(By.className("flight")).get(1);
    assertThat(flight.getDomProperty("textContent")).isEqualTo(MARKUP);
    chrome.executeScript("arguments[0].focus()", flight);
    assertThat(chrome.findElement(By.id("detail")).getText())
        .isEqualTo(MARKUP + " (drone 1): 6 to 9, energy 2, reward 3");
    chrome.executeScript("arguments[0].setAttribute('width', 60); fitLabels()", flight);
    assertThat(flight.getDomProperty("textContent")).startsWith("</t").endsWith("…");
  }

  private StringBuilder day() throws IOException {
    Path orders =
        Files.writeString(
            folder.resolve("orders.csv"),
            "id,lat,lon,kg\nnear,52.105,9.9,1\n\""
                + MARKUP.replace("\"", "\"\"")
                + "\",52.155,9.93,1\nheavy,52.12,9.92,9\nlost,0,0,1\n");
    StringBuilder page = new StringBuilder();
    PlanFormat.HTML.write(
        new DayReader(1).read(orders, Path.of("../examples/truck.csv")).plan(Limits.defaults()),
        page);
    return page;
  }

  private static List<String> marked() {
    return chrome.findElements(By.className("marked")).stream()
        .map(
            each ->
                each.getDomAttribute("class").split(" ", 2)[0]
                    + " "
                    + each.getDomAttribute("aria-label").split(" \\(", 2)[0])
        .toList();
  }

  @Test
  void pointingAtAFlightMarksItOnTheMapAndOnTheTimeline() throws IOException {
    open(day(), 1400);
    assertThat(
            Stream.of("road", "stop", "sortie", "left", "scale")
                .map(kind -> chrome.findElements(By.cssSelector(".map ." + kind)).size()))
        .containsExactly(1, 9, 2, 1, 1);
    assertThat(chrome.findElements(By.className("arrow"))).isNotEmpty();
    assertThat(chrome.findElement(By.tagName("main")).getText())
        .contains("1 unserved order lies far outside the map", "too heavy", "unreachable");
    WebElement map = chrome.findElement(By.className("map"));
    assertThat(chrome.findElement(By.className("timeline")).getRect().x)
        .isGreaterThan(map.getRect().x + map.getRect().width);
    new Actions(chrome).moveToElement(chrome.findElements(By.className("dot")).get(1)).perform();
    assertThat(marked()).containsExactly("sortie " + MARKUP, "flight " + MARKUP);
    chrome.executeScript(
        "arguments[0].focus()", chrome.findElement(By.cssSelector(".flight[aria-label^=near]")));
    assertThat(marked()).containsExactly("sortie near", "flight near");
  }

  @Test
  void theMapFitsAPhone() throws IOException {
    open(day(), 360);
    assertThat((Long) chrome.executeScript("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(360);
    assertThat(chrome.findElement(By.className("map")).getRect().width).isGreaterThan(300);
    assertThat(chrome.findElement(By.className("narrow")).isDisplayed()).isTrue();
  }
}
