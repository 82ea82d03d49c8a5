package org.mdsp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.mdsp.testing.Programs;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/** Starts a real browser for the tests of a report. */
abstract class InBrowser {
  static final String MARKUP = "</script></text><img src=x onerror=alert(1)>\"&";
  static ChromeDriver chrome;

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
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    chrome =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(driver.orElseThrow().toFile())
                .build(),
            options);
  }

  static WebElement one(String selector) {
    return chrome.findElement(By.cssSelector(selector));
  }

  static List<WebElement> all(String selector) {
    return chrome.findElements(By.cssSelector(selector));
  }

  static List<String> texts(String selector) {
    return all(selector).stream().map(each -> each.getDomProperty("textContent")).toList();
  }

  /** Leaflet animates, so a change takes a moment to show. */
  static void await(String what, BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; tries < 200 && !condition.getAsBoolean(); tries++) {
      Thread.sleep(50);
    }
    assertThat(condition.getAsBoolean()).as(what).isTrue();
  }

  @AfterAll
  static void quit() {
    if (chrome != null) {
      chrome.quit();
    }
  }

  @AfterEach
  void nothingWasLoadedOrRefused() {
    assertThat(chrome.findElements(By.cssSelector("img:not(.leaflet-tile)"))).isEmpty();
    assertThat(chrome.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
  }

  void open(CharSequence page, int width) throws IOException {
    open(page, width, 900);
  }

  void open(CharSequence page, int width, int height) throws IOException {
    chrome.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    chrome.get(Files.writeString(folder.resolve("page.html"), page).toUri().toString());
  }
}
