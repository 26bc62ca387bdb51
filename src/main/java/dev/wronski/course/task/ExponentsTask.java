package dev.wronski.course.task;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.Step;
import dev.wronski.verify.identity.Identity;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The roots of the indicial equation. A repeated root may be given once. */
final class ExponentsTask extends Task {
  private static final Pattern MULTIPLICITY =
      Pattern.compile(
          "(?i)[(,]?\\s*+\\b(?:an? )?(?:double|repeated|triple|twice|multiplicity \\d)(?:"
              + " roots?)?\\)?");

  /** In "2 -1" and "0 1/2" a space stands for the comma; in "2 - 1" and "2 1/2" it may not. */
  private static final String BLANK_BETWEEN =
      "(?<=\\d)\\s++(?=[-−]\\d|\\d++(?!/))|(?<=^0)\\s++(?=\\d)";

  private final Centre centre;

  ExponentsTask(Given given) {
    super(given);
    refuseConditions("exponents");
    if (LinearEquation.of(equation()).isEmpty()) {
      throw TaskException.at("problem", "The task 'exponents' takes a linear equation.");
    }
    centre = given.centre();
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Find the roots of the indicial equation at {}.", SeriesTask.point(centre));
  }

  @Override
  public Optional<Sentence> demand() {
    return Optional.of(
        Sentence.of(
            "Give every {} for which a solution starts with {}, with commas between.",
            Symbol.of("r"),
            centre.power(Symbol.of("r"))));
  }

  @Override
  Key solve() {
    SeriesOutcome.Found found = SeriesTask.found(wronski.series(equation(), centre, 2));
    List<Expr> exponents =
        found.basis().stream()
            .map(member -> member.exponent().substituteAsGiven(found.radicals()))
            .toList();
    List<Sentence.Formula> roots =
        IntStream.range(0, exponents.size())
            .mapToObj(i -> Sentence.Formula.equal(Symbol.of("r" + (i + 1)), exponents.get(i)))
            .toList();
    return new Key(
        new Solution(
            found.steps().subList(0, 2), // the kind of point, and the indicial equation
            List.of(new Step(Sentence.of("Exponents"), roots)),
            List.of(),
            Sentence.of(
                "A series with each exponent was substituted back: {}.", found.evidence().word()),
            exponents.stream().map(Notation.PLAIN::print).collect(Collectors.joining(", "))),
        // 0,5 is two exponents, or one with a decimal comma.
        answer ->
            mark(listed(answer), exponents)
                .or(mark(answer.replaceAll(BLANK_BETWEEN, ", "), exponents)));
  }

  private static String listed(String answer) {
    return answer.replace(",", ", ").replaceAll(BLANK_BETWEEN, ", ");
  }

  private Typed typed(String answer) {
    String list =
        MULTIPLICITY
            .matcher(answer)
            .replaceAll("")
            .replaceAll("_\\{?1, *+2\\}?", "")
            .replaceFirst("^\\s*+\\p{L}\\s*+(?:∈|\\\\in\\b)", "");
    return new Typed(
        list.strip().replaceFirst("^\\(([^()]*,[^()]*)\\)$", "$1"),
        equation().variable(),
        equation().parameters());
  }

  @Override
  Prose.Formula reading(String answer) {
    return typed(listed(answer)).readAs();
  }

  private Mark mark(String answer, List<Expr> exponents) {
    Typed typed = typed(answer);
    return typed.exactly(typed.markKnown(values -> mark(values, exponents)));
  }

  private static Mark mark(List<Expr> values, List<Expr> exponents) {
    Identity identity = new Identity(List.of(), ONE);
    Set<Expr> missing = new HashSet<>(exponents);
    for (Expr value : values) {
      List<Evidence> tests =
          exponents.stream().map(exponent -> identity.of(value, exponent)).toList();
      if (tests.contains(Evidence.UNDECIDED)) {
        return Mark.undecided("it could not be evaluated precisely enough");
      } else if (tests.stream().noneMatch(Mark::holds)) {
        return Mark.incorrect(
            Mistake.WRONG_ANSWER, "{} is not a root of the indicial equation.", value);
      }
      IntStream.range(0, tests.size())
          .filter(i -> Mark.holds(tests.get(i)))
          .forEach(i -> missing.remove(exponents.get(i)));
    }
    return missing.isEmpty()
        ? Mark.correct("These are the roots of the indicial equation.")
        : Mark.incorrect(
            values.stream().allMatch(value -> value.canonical().isZero())
                ? Mistake.TRIVIAL
                : Mistake.INCOMPLETE,
            "What you give is right, but the indicial equation has another root.");
  }
}
