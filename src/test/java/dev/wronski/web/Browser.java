package dev.wronski.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** The machine's own Chromium, headless. Nothing is downloaded. */
record Browser(ChromeDriver driver) implements AutoCloseable {
  /** If this variable is set, a missing browser fails the tests instead of skipping them. */
  private static final String REQUIRED = "WRONSKI_REQUIRE_BROWSER";

  /** Selenium warns that it has no DevTools bindings for this version. None are used. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private static final int MOST_TAB_STOPS = 20;

  static Browser open() {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    options.setScriptTimeout(Served.AMPLE);
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build();
    return new Browser(new ChromeDriver(service, options));
  }

  private static File onPath(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseGet(() -> missing(program));
  }

  private static File missing(String program) {
    String reason = program + " is not on PATH (Debian: apt-get install chromium chromium-driver).";
    assertThat(System.getenv(REQUIRED)).withFailMessage(reason).isNullOrEmpty();
    System.err.println("SKIPPED: a browser test, because " + reason);
    return abort(reason);
  }

  /** Loads a page afresh in a window of this width, and forgets what was logged before. */
  void visit(String address, int width) throws IOException {
    driver.get("about:blank");
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", width < 500));
    complaints();
    requests();
    driver.get(address);
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Waits until there is such an element with these words in it, or in a formula's label. */
  void await(String selector, String words) {
    driver.executeAsyncScript(
        """
        const [selector, words, done] = arguments;
        const holds = (e) => e.textContent.includes(words) || e.ariaLabel?.includes(words);
        const look = () => [...document.querySelectorAll(selector)].some(holds) ? done() : setTimeout(look, 10);
        look();
        """,
        selector,
        words);
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  String focus() {
    return driver.switchTo().activeElement().getDomProperty("id");
  }

  void tabTo(String id) {
    for (int stop = 0; stop < MOST_TAB_STOPS && !focus().equals(id); stop++) {
      press(Keys.TAB);
    }
    assertThat(focus()).isEqualTo(id);
  }

  long number(String expression) {
    return ((Number) driver.executeScript("return " + expression)).longValue();
  }

  /** Each formula has a size, and each of its glyphs an outline. */
  void assertFormulasShow() {
    assertThat(number("document.querySelectorAll('.math use').length")).isPositive();
    assertThat(
            number(
                """
                [...document.querySelectorAll('.math svg, .math use')]
                  .filter(part => !(part.getBoundingClientRect().width > 0 && part.getBoundingClientRect().height > 0))
                  .length
                """))
        .isZero();
  }

  void assertFits(int width) {
    assertThat(number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(width);
  }

  /** The console's errors and warnings since the last call. */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
        .map(LogEntry::getMessage)
        .toList();
  }

  /** The addresses that the page has asked for since the last call. */
  List<String> requests() throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<String> addresses = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = json.readTree(entry.getMessage()).get("message");
      if (event.get("method").asText().equals("Network.requestWillBeSent")) {
        addresses.add(event.at("/params/request/url").asText());
      }
    }
    return addresses;
  }

  @Override
  public void close() {
    driver.quit();
  }
}
