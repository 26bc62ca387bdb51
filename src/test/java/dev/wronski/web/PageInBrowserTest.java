package dev.wronski.web;

import static dev.wronski.web.Blockade.narrowLane;
import static dev.wronski.web.Blockade.wideLane;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

@Tag("browser")
@DisplayName("The practice page works in Chromium, by keyboard and on a phone")
class PageInBrowserTest {
  private static final int PHONE = 360;
  private static final int DESKTOP = 1200;

  private static Scheduler scheduler;
  private static Served served;
  private static Browser browser;
  private static String home;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    scheduler = new Scheduler(wideLane(), narrowLane(), wideLane(), wideLane());
    served = Served.start(Served.sheets(folder), scheduler, Served.AMPLE);
    home = served.server().uri().toString();
  }

  /** Here and not above, so that without a browser each test is counted as skipped. */
  @BeforeEach
  void openBrowserOnce() {
    if (browser == null) {
      browser = Browser.open();
    }
  }

  @AfterAll
  static void stop() {
    served.close();
    if (browser != null) {
      browser.close();
    }
  }

  private static void openFirstExercise(int width) throws IOException {
    browser.visit(home + "#sheet=1&exercise=1&variant=0", width);
    browser.await("#question .math", "y' + 2y = 0");
  }

  private static void assertQuietAndLocal() throws IOException {
    assertThat(browser.complaints()).isEmpty();
    assertThat(browser.requests()).isNotEmpty().allMatch(address -> address.startsWith(home));
    assertThat(browser.driver().manage().getCookies()).isEmpty();
    assertThat(browser.number("localStorage.length + sessionStorage.length")).isZero();
  }

  @Test
  void anExerciseCanBeWorkedByKeyboardAlone() throws IOException {
    openFirstExercise(DESKTOP);
    browser.tabTo("answer");
    browser.press("2e^(-2x)");
    browser.await("#preview .math", "y = 2e^(-2x)");
    browser.press(Keys.ENTER);
    browser.await("#feedback[aria-live] .verdict", "Not correct");
    browser.press(Keys.HOME, Keys.DELETE, Keys.ENTER);
    browser.await("#feedback .verdict", "Correct");
    browser.await("#plot figure", "y = e^(-2x)");

    browser.tabTo("hint");
    browser.press(Keys.ENTER);
    browser.await("#hints", "Separate");
    assertThat(browser.find("#hints").getText()).doesNotContain("exponent");
    browser.press(Keys.SPACE);
    browser.await("#hints", "exponent");
    browser.tabTo("reveal");
    browser.press(Keys.ENTER);
    browser.await("#solution .result .math", "y = e^(-2x)");
    browser.assertFormulasShow();

    browser.tabTo("variant");
    browser.press(Keys.ENTER);
    browser.await("#question .math", "y' + 3y = 0");
    assertThat(browser.driver().getCurrentUrl()).endsWith("#sheet=1&exercise=1&variant=1");
    assertThat(browser.focus()).isEqualTo("answer");
    assertThat(browser.find(".card").getText()).doesNotContain("Correct", "Separate", "Worked");

    browser.tabTo("sheet");
    browser.press(Keys.TAB, Keys.ARROW_RIGHT);
    browser.await("#question .math", "112648");
    assertThat(browser.find("#reveal").isDisplayed()).isFalse();
    assertQuietAndLocal();
  }

  @Test
  void aTypedEquationFitsAPhoneAndStaysText() throws IOException {
    browser.visit(home + "#equation=", PHONE);
    browser.await("#heading", "Your own");
    assertThat(browser.find("#sheet option").getDomProperty("text")).isEqualTo("Week <b>1</b>");
    browser.find("#equation").sendKeys("y’ = x - y", Keys.ENTER);
    browser.await("#question .math", "y' = x - y");
    browser.press("<tt>x</tt>", Keys.ENTER);
    browser.await("#feedback .place", "<tt>x</tt>");
    assertThat(browser.number("document.querySelectorAll('b, tt').length")).isZero();

    browser.find("#answer").clear();
    browser.find("#answer").sendKeys("(1 + x + x^2 + x^3 + x^4 + x^5 + x^6 + x^7)^9", Keys.ENTER);
    browser.await("#feedback .verdict", "Not correct");
    browser.await("#plot figure", "Your answer over the direction field");
    browser.find("details:last-of-type summary").click();
    browser.assertFormulasShow();
    browser.assertFits(PHONE);
    assertQuietAndLocal();
  }

  @Test
  void notesAndAWorkedSolutionFitAPhone() throws IOException {
    openFirstExercise(PHONE);
    browser.find("#about summary").click();
    browser.find("#reveal").click();
    browser.await("#notes", "Try");
    browser.await("#solution .result", "Solution");
    browser.assertFormulasShow();
    browser.assertFits(PHONE);
    assertQuietAndLocal();
  }

  @Test
  void aBusyServerIsAnnouncedAndAskedAgain() throws Exception {
    openFirstExercise(DESKTOP);
    Blockade blockade = new Blockade(scheduler.checking());
    browser.find("#answer").sendKeys("e^(-2x)", Keys.ENTER);
    browser.await("#status", "busy");
    blockade.lift();
    browser.await("#feedback .verdict", "Correct");
    assertThat(browser.find("#status").getText()).isEmpty();
  }

  @Test
  void aLateReplyIsDroppedOnceThereIsANewerRequest() throws IOException {
    openFirstExercise(DESKTOP);
    Object shown =
        browser
            .driver()
            .executeAsyncScript(
                """
                const done = arguments[0], shown = [];
                import("./server.js").then(({ Channel }) => {
                  const channel = new Channel("preview", () => {});
                  window.fetch = async (url, { body }) => {
                    if (body.includes("old")) {
                      channel.send({ answer: "new" }, (reply) => done([...shown, reply.answer]));
                    }
                    return new Response(body);
                  };
                  channel.send({ answer: "old" }, (reply) => shown.push(reply.answer));
                });
                """);
    assertThat(shown).isEqualTo(List.of("new"));
  }

  @Test
  void aClickOrAKeyDrawsTheTrajectoryThroughAPoint() throws IOException {
    browser.visit(home + "#equation=x'%3Dy,y'%3D-x&task=equilibria", PHONE);
    browser.await("#plot figcaption", "once you have found them");
    browser.find("#answer").sendKeys("(0, 0) centre", Keys.ENTER);
    browser.await("#feedback .verdict", "Correct");
    browser.await("#plot desc", "(0, 0): centre");

    browser.press(Keys.TAB, Keys.TAB, Keys.ARROW_RIGHT);
    browser.await("#plot [role=status]", "Cursor at (0.96, 0.8)");
    browser.press(Keys.ENTER);
    browser.await("#plot [role=status]", "through (0.96, 0.8) is closed");
    // The circle has the radius 1.25 in a frame that is 8 wide, and lies in its middle.
    String circle = "document.querySelector('.drawn path').getBoundingClientRect()";
    String frame = "document.querySelector('.board .frame').getBoundingClientRect()";
    assertThat(
            browser.number("1000 * (%1$s.left - %2$s.left) / %2$s.width".formatted(circle, frame)))
        .isBetween(338L, 348L);

    new Actions(browser.driver())
        .moveToElement(browser.find(".board .frame"), -60, 0)
        .click()
        .perform();
    browser.await("#plot [role=status]", "through (−1.");
    assertThat(browser.number("document.querySelector('.drawn').children.length")).isEqualTo(2);
    browser.press(Keys.ESCAPE);
    assertThat(browser.number("document.querySelector('.drawn').children.length")).isZero();
    browser.assertFits(PHONE);
    assertQuietAndLocal();
  }
}
