package dev.wronski.trial;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Equation;
import dev.wronski.testkit.KnownProblem;
import dev.wronski.testkit.Problems;
import dev.wronski.verify.Check;
import dev.wronski.verify.Verdict;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterProperty;

@Label("Verdicts on generated answers")
class VerdictProperties {
  private static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(2));

  private final Map<String, Integer> tally = new TreeMap<>();

  @Provide
  Arbitrary<KnownProblem> problems() {
    return Arbitraries.oneOf(
        Problems.homogeneous(4),
        Problems.forced(3),
        Problems.initialValue(3),
        Problems.firstOrderLinear(),
        Problems.exact());
  }

  @Property(seed = "91", tries = 250)
  @AddLifecycleHook(Length.class)
  @Label(
      "A right answer in disguise is never marked incorrect, and a subtly spoiled one never"
          + " correct")
  void noVerdictIsFalse(@ForAll("problems") KnownProblem known, @ForAll long seed) {
    Random random = new Random(seed ^ known.problem().hashCode());
    Equation answer =
        new AnswerReader(WRONSKI.read(known.problem()), known.answer()).usual().branches().get(0);
    Spoiler.Spoiled spoiled = Spoiler.of(known.problem(), answer, random);
    judge("right", known.problem(), new Disguise(random).of(answer), Verdict.INCORRECT);
    judge("wrong", spoiled.problem(), new Disguise(random).of(spoiled.answer()), Verdict.CORRECT);
  }

  private void judge(String truth, String problem, String answer, Verdict falsehood) {
    Check check = WRONSKI.check(problem, answer);
    String account = "%s for %s: %s".formatted(answer, problem, check.feedback(Notation.TEXT));
    assertThat(check.verdict()).as(account).isNotIn(falsehood, Verdict.UNREADABLE);
    if (tally.merge(truth + " answers marked " + check.verdict().word(), 1, Integer::sum) <= 10
        && check.verdict() == Verdict.UNDECIDED) {
      Length.tell(account);
    }
  }

  /** A checker that decides nothing would give no false verdict either. */
  @AfterProperty
  void nearlyAllAreDecided() {
    Length.tell(tally.toString());
    int all = tally.values().stream().mapToInt(count -> count).sum();
    assertThat(
            tally.getOrDefault("right answers marked correct", 0)
                + tally.getOrDefault("wrong answers marked incorrect", 0))
        .isGreaterThan(all * 98 / 100);
  }
}
