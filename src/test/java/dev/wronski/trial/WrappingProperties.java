package dev.wronski.trial;

import static dev.wronski.algebra.Rational.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.Notation;
import dev.wronski.notation.claim.LetterRoles;
import dev.wronski.problem.Equation;
import dev.wronski.testkit.KnownProblem;
import dev.wronski.testkit.Problems;
import dev.wronski.verify.Check;
import dev.wronski.verify.Given;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;

@Label("Verdicts on answers with words around them")
class WrappingProperties {
  private static final Wronski WRONSKI = new Wronski();
  private static final List<String> ITEMS =
      List.of("", "", "(a) ", "b) ", "3. ", "(iv) ", "Q2: ", "Part (c): ", "• ");
  private static final List<String> LEADS =
      List.of(
          "",
          "",
          "so ",
          "So, ",
          "Therefore ",
          "Hence, ",
          "thus ",
          "Answer: ",
          "Ans. ",
          "Sol: ",
          "⇒ ",
          "∴ ",
          "\\Rightarrow ",
          "The solution is ",
          "I think it is ",
          "we obtain ",
          "After simplifying, ",
          "Die Lösung lautet ",
          "y' = y ⇒ ",
          "r = 2, 3; ",
          "Integrate both sides.\n");
  private static final List<String> WRAPPERS =
      List.of("%s", "%s", "$%s$", "$$%s$$", "\\(%s\\)", "\\boxed{%s}", "`%s`", "<b>%s</b>");
  private static final List<String> UNITS =
      List.of("", "", "", " m/s", " kg", " cm", " °C", " ft", " volts", " [kg]", " \\text{ m/s}");
  private static final List<String> REMARKS =
      List.of(
          "",
          "",
          ".",
          " ✓",
          " is the solution.",
          ", as required",
          " (by the usual method)",
          ", where C is a constant",
          ", C ∈ ℝ",
          " for all x",
          ", x ∈ R",
          "\nHope this helps",
          ", x ≠ 7");

  @Provide
  Arbitrary<KnownProblem> problems() {
    return Arbitraries.oneOf(
        Problems.homogeneous(3),
        Problems.forced(2),
        Problems.initialValue(2),
        Problems.firstOrderLinear(),
        Problems.exact());
  }

  @Property(seed = "13", tries = 150)
  @AddLifecycleHook(Length.class)
  @Label("Words, labels, units and remarks around a right or a wrong answer change no verdict")
  void wrappingChangesNoVerdict(@ForAll("problems") KnownProblem known, @ForAll long seed) {
    Random random = new Random(seed ^ known.problem().hashCode());
    Equation right =
        new AnswerReader(WRONSKI.read(known.problem()), known.answer()).usual().branches().get(0);
    Spoiler.Spoiled spoiled = Spoiler.of(known.problem(), right, random);
    Map<Expr, Expr> ones = new HashMap<>();
    LetterRoles.foreign(right.difference(), WRONSKI.read(known.problem()).problem())
        .forEach(constant -> ones.put(constant, ONE));
    compare(known.problem(), right, random);
    compare(spoiled.problem(), spoiled.answer(), random);
    // This one lacks its constants, so no word or unit may supply them.
    compare(
        known.problem(),
        new Equation(right.left().substitute(ones), right.right().substitute(ones)),
        random);
  }

  private static void compare(String problem, Equation answer, Random random) {
    String bare =
        pick(List.of(Notation.PLAIN, Notation.TEXT, Notation.LATEX), random).print(answer);
    String wrapped =
        pick(ITEMS, random)
            + pick(LEADS, random)
            + String.format(pick(WRAPPERS, random), bare + pick(UNITS, random))
            + pick(REMARKS, random);
    Check plain = WRONSKI.check(problem, bare);
    Check dressed = WRONSKI.check(problem, wrapped);
    assertThat(Given.grade(dressed))
        .as("%s for %s: %s", wrapped, problem, dressed.feedback(Notation.TEXT))
        .isEqualTo(Given.grade(plain));
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
