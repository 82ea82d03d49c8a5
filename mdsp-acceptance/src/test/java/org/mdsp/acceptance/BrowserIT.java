package org.mdsp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mdsp.model.Delivery;
import org.mdsp.model.Limits;
import org.mdsp.testing.Cases;
import org.mdsp.testing.Programs;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

class BrowserTest {
  private static final String MARKUP = "</text><img src=x onerror=alert(1)>\"&";

  @Test
  void theReportShowsLanesFlightsAndMarkupAsText(@TempDir Path folder) throws IOException {
    Optional<Path> browser = Programs.find("chromium", "chromium-browser", "google-chrome");
    Optional<Path> driver = Programs.find("chromedriver");
    assumeTrue(
        browser.isPresent() && driver.isPresent(), "Chromium and chromedriver are not on the PATH");
    InstanceFile file =
        InstanceFile.of(
            Cases.of(2, 9, 0, 5, 1, 1, 2, 7, 1, 1, 3, 4, 1, 1).toBuilder()
                .name(MARKUP)
                .add(Delivery.named(MARKUP).between(6, 9).energy(2).reward(3))
                .build());
    Path page =
        Files.writeString(
            folder.resolve("plan.html"),
            Reading.written(
                ResultFormat.HTML, file, file.solve(Reading::firstFit, Limits.defaults())));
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
    ChromeDriver chrome =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(driver.orElseThrow().toFile())
                .build(),
            options);
    try {
      chrome.get(page.toUri().toString());
      assertThat(chrome.findElements(By.className("lane")))
          .extracting(lane -> lane.findElements(By.className("flight")).size())
          .containsExactly(2, 1);
      assertThat(chrome.findElements(By.className("unserved"))).hasSize(1);
      assertThat(chrome.findElements(By.tagName("img"))).isEmpty();
      WebElement flight = chrome.findElements(By.className("flight")).get(1);
      assertThat(flight.getDomProperty("textContent")).isEqualTo(MARKUP);
      chrome.executeScript("arguments[0].focus()", flight);
      assertThat(chrome.findElement(By.id("detail")).getText())
          .isEqualTo(MARKUP + " (drone 1): 6 to 9, energy 2, reward 3");
      chrome.executeScript("arguments[0].setAttribute('width', 60); fitLabels()", flight);
      assertThat(flight.getDomProperty("textContent")).startsWith("</t").endsWith("…");
      assertThat(chrome.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    } finally {
      chrome.quit();
    }
  }
}
