package dev.wronski.course.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.Wronski;
import dev.wronski.course.page.Prose;
import dev.wronski.course.sheet.LoneExercise;
import dev.wronski.notation.Notation;
import dev.wronski.verify.Verdict;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Equilibria are marked fairly, as people type them")
class EquilibriaTaskTest {
  private static final Map<String, String> EXERCISES =
      Map.ofEntries(
          Map.entry("cubic", "problem: y' = y^3 - 4y"),
          Map.entry("line", "problem: y' = y (2 - y)\nclassify: true"),
          Map.entry("double", "problem: y' = y^2 (y^2 - 2)\nclassify: true"),
          Map.entry("root", "problem: y' = y^3 - y - 1"),
          Map.entry("small", "problem: y' = 1 - 300y"),
          Map.entry("gompertz", "problem: y' = y ln(5/y)"),
          Map.entry("pole", "problem: y' = (y - 1)/(y - 2)"),
          Map.entry("none", "problem: y' = y^2 + 1"),
          Map.entry("letters", "problem: P' = r P (1 - P/a), r > 0, a > 0\nclassify: true"),
          Map.entry("decimal", "problem: y' = cos y - y\nrange: -2..2"),
          Map.entry("plane", "problem: x' = y, y' = x - x^2 - y\nclassify: true"),
          Map.entry("four", "problem: x' = x^2 - 1, y' = y^2 - 1"),
          Map.entry("star", "problem: x' = -x, y' = -y\nclassify: true"),
          Map.entry("pendulum", "problem: x'' + sin x = 0\nclassify: true"),
          Map.entry("sine", "problem: x' = y, y' = -sin x"),
          Map.entry("window", "problem: x' = y, y' = -sin x\nrange: -pi..pi"));

  private static final Map<String, Task> TASKS = new ConcurrentHashMap<>();

  private static Task task(String keys) {
    return TASKS.computeIfAbsent(
        keys,
        any ->
            LoneExercise.read("task: equilibria\n" + keys, new Wronski())
                .exercise()
                .variantFor("")
                .task());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          cubic    ¦ y = 0, y = ±2                                       ¦ correct
          cubic    ¦ -2,0,2                                              ¦ correct
          cubic    ¦ y ∈ {-2, 0, 2}                                      ¦ correct
          cubic    ¦ The equilibrium solutions are y(t) = 0, 2 and -2.   ¦ correct
          cubic    ¦ y_1 = 0, y_2 = 2, y_3 = -2                          ¦ correct
          cubic    ¦ y* = 0 or y* = 2 or y* = -2                         ¦ correct
          cubic    ¦ y(y^2 - 4) = 0 so y = 0, ±2                         ¦ correct
          cubic    ¦ y' = 0 when y = 0, y = 2, y = -2                    ¦ correct
          cubic    ¦ y = 0, y = 2, y = -2 (unstable)                     ¦ correct
          cubic    ¦ y = 0 unstable, y = 2, y = -2                       ¦ misclassified
          cubic    ¦ y = 2, y = -2                                       ¦ incomplete
          cubic    ¦ y = 0                                               ¦ trivial
          cubic    ¦ y = 0, y = ±4                                       ¦ wrong-answer
          cubic    ¦ none                                                ¦ wrong-answer
          cubic    ¦ y^2 = 4, y = 0                                      ¦ unreadable
          cubic    ¦ y = 0, y = 2, but not y = -2                        ¦ unreadable
          cubic    ¦ y > 0                                               ¦ unreadable
          line     ¦ y = 0 is unstable and y = 2 is a sink               ¦ correct
          line     ¦ y=0 (source), y=2 (asymptotically stable)           ¦ correct
          line     ¦ Stable: y = 2. Unstable: y = 0.                     ¦ correct
          line     ¦ unstable at y = 0, stable at y = 2                  ¦ correct
          line     ¦ 0 unstable 2 stable                                 ¦ correct
          line     ¦ y = 0 - unstable; y = 2 → stable                    ¦ correct
          line     ¦ (0, unstable), (2, stable)                          ¦ correct
          line     ¦ 0; repeller, 2; attractor                           ¦ correct
          line     ¦ y = 0 and y = 2 are unstable and stable, respectively ¦ correct
          line     ¦ y = 0, y = 2, y = 2 is stable, y = 0 is not stable  ¦ correct
          line     ¦ y = 0, 2. Stable at 0, unstable at 2                ¦ misclassified
          line     ¦ y = 0 stable, y = 2 unstable                        ¦ misclassified
          line     ¦ y = 0, y = 2                                        ¦ incomplete
          line     ¦ y = 2 stable                                        ¦ incomplete
          line     ¦ y = 2 unstable                                      ¦ wrong-answer
          line     ¦ y = 0 unstable, y = 2 globally stable               ¦ unreadable
          double   ¦ -√2 stable; 0 semi-stable; √2 unstable              ¦ correct
          double   ¦ y = -sqrt(2) ≈ -1.41 sink, y = 0 node, y = sqrt 2 source ¦ correct
          double   ¦ -1.414 stable; 0 semistable; 1.414 unstable         ¦ rounded
          double   ¦ -√2 stable; 0 unstable; √2 unstable                 ¦ undecided
          double   ¦ -√2 stable; 0 stable; √2 unstable                   ¦ misclassified
          none     ¦ none                                                ¦ correct
          none     ¦ There are no real equilibria.                       ¦ correct
          none     ¦ y = ±i                                              ¦ wrong-answer
          letters  ¦ P = 0 is a source, P = a stable                     ¦ correct
          letters  ¦ P = 0 unstable, P = r stable                        ¦ wrong-answer
          decimal  ¦ y ≈ 0.739                                           ¦ correct
          decimal  ¦ 0.7                                                 ¦ imprecise
          plane    ¦ (0,0) saddle; (1, 0) stable spiral                  ¦ correct
          plane    ¦ (0,0) saddle (1,0) spiral sink                      ¦ correct
          plane    ¦ (0,0): saddle point, unstable, (1,0): focus, stable ¦ correct
          plane    ¦ saddle at the origin and a stable focus at (1, 0)   ¦ correct
          plane    ¦ x = 0, y = 0: saddle; y = 0, x = 1: spiral          ¦ correct
          plane    ¦ x = y = 0 unstable, x = 1 and y = 0 stable          ¦ correct
          plane    ¦ (x, y) = (0, 0) (saddle), (x, y) = (1, 0) (sink)    ¦ correct
          plane    ¦ P1(0, 0) saddle, P2 = [1; 0] spiral                 ¦ correct
          plane    ¦ \\left(0,0\\right)\\text{ saddle},\\ (1,0)\\text{ spiral} ¦ correct
          plane    ¦ (0,0) saddle; (1,0) stable node                     ¦ misclassified
          plane    ¦ (0,0) source; (1,0) stable spiral                   ¦ misclassified
          plane    ¦ (0,0) saddle; (1,0) unstable spiral                 ¦ misclassified
          plane    ¦ (0,0) saddle; (0,1) stable spiral                   ¦ wrong-answer
          plane    ¦ (0,0) saddle                                        ¦ trivial
          plane    ¦ x = 0 saddle, x = 1 spiral                          ¦ unreadable
          plane    ¦ (0,0,0) saddle                                      ¦ unreadable
          plane    ¦ (y, x) = (0, 1) spiral, (0, 0) saddle               ¦ unreadable
          four     ¦ (±1, ±1)                                            ¦ correct
          four     ¦ {(1, 1), (1, -1), (-1, 1), (-1, -1)}                ¦ correct
          four     ¦ ±(1, 1), ±(1, -1)                                   ¦ correct
          four     ¦ (±1, ∓1)                                            ¦ incomplete
          star     ¦ (0, 0) is a stable star node                        ¦ correct
          star     ¦ (0, 0) proper node, asymptotically stable           ¦ correct
          star     ¦ a stable node                                       ¦ correct
          star     ¦ X = 0 is a sink                                     ¦ correct
          star     ¦ saddle                                              ¦ misclassified
          plane    ¦ saddle                                              ¦ unreadable
          plane    ¦ two equilibria: (0,0) saddle, (1,0) spirals inward  ¦ correct
          pendulum ¦ (2nπ, 0) centre or spiral; ((2n+1)π, 0) saddle      ¦ unreadable
          small    ¦ 0.0033                                              ¦ rounded
          small    ¦ 0.04                                                ¦ wrong-answer
          gompertz ¦ y = 0, y = 5                                        ¦ undecided
          pole     ¦ y = 1, y = 2                                        ¦ wrong-answer
          root     ¦ 1.325                                                 ¦ correct
          star     ¦ (0, 0) improper node                                 ¦ misclassified
          pendulum ¦ (2nπ, 0) centre; ((2n+1)π, 0) saddle                ¦ correct
          pendulum ¦ x = nπ: center for n even, saddle for n odd         ¦ correct
          pendulum ¦ (k pi, 0), k ∈ Z. Odd k: unstable, even k: stable but not asymptotically stable ¦ correct
          pendulum ¦ x = 2nπ, v = 0 neutrally stable; x = (2n - 1)π, v = 0 unstable ¦ correct
          pendulum ¦ (2nπ, 0) asymptotically stable; ((2n+1)π, 0) saddle ¦ misclassified
          pendulum ¦ (nπ, 0) centre                                      ¦ misclassified
          pendulum ¦ (0, 0) centre; (π, 0) saddle                        ¦ incomplete
          sine     ¦ (nπ, 0)                                             ¦ correct
          sine     ¦ (n*pi, 0), n = 0, ±1, ±2, ...                       ¦ correct
          sine     ¦ x = kπ, y = 0 for any integer k                     ¦ correct
          sine     ¦ (0, 0), (±π, 0), (±2π, 0), …                        ¦ correct
          sine     ¦ (2nπ, 0)                                            ¦ incomplete
          sine     ¦ (nπ/2, 0)                                           ¦ wrong-answer
          sine     ¦ (nπ, 0), n = 0, 1, 2, ...                           ¦ unreadable
          window   ¦ (-π, 0), (0, 0), (π, 0)                             ¦ correct
          window   ¦ (nπ, 0)                                             ¦ correct
          window   ¦ (0, 0), (π, 0)                                      ¦ incomplete
          """)
  void anAnswerGetsItsMark(String exercise, String answer, String expected) {
    Mark mark = task(EXERCISES.get(exercise)).check(answer);

    assertThat(mark.mistake().map(Mistake::word).orElse(mark.verdict().word()))
        .as("%s %s", mark.readAs().map(Prose.Formula::text), mark.feedback(Notation.TEXT))
        .isEqualTo(expected);
  }

  @Test
  void everyWorkedAnswerIsCorrectWhenItIsTypedIn() {
    for (String keys : EXERCISES.values()) {
      String typed = task(keys).solution().typed();
      assertThat(task(keys).check(typed).verdict()).as(typed).isEqualTo(Verdict.CORRECT);
    }
  }

  @Test
  void feedbackNamesTheRateThatIsNotZeroAndNeverAMissingPoint() {
    Task task = task(EXERCISES.get("plane"));

    assertThat(task.check("(0,0) saddle, (2, 0) node").feedback(Notation.TEXT))
        .isEqualTo("(2, 0) is not an equilibrium: y' is not 0 there.");
    assertThat(task.check("(1, 0) spiral").feedback(Notation.TEXT))
        .isEqualTo("An equilibrium is missing.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "problem: x' = x - y, y' = 2x - 2y ¦ not isolated",
        "problem: y' = (a - b) y, a > 0, b > 0~classify: true ¦ depends on a letter"
      })
  void whatCannotBeMarkedFairlyIsRefused(String keys, String why) {
    assertThatThrownBy(() -> task(keys.replace('~', '\n')).solution()).hasMessageContaining(why);
  }
}
