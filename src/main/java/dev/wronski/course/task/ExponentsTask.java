package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.notation.Notation;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.Step;
import dev.wronski.verify.identity.RootSet;
import dev.wronski.verify.series.SeriesFeedback;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The roots of the indicial equation. A repeated root may be given once. */
final class ExponentsTask extends Task {

  private final Centre centre;

  /** The exponents of a system are its eigenvalues. */
  static Task of(Given given) {
    return given.problem().isPresent() ? new ExponentsTask(given) : new SystemExponentsTask(given);
  }

  private ExponentsTask(Given given) {
    super(given);
    refuseConditions("exponents");
    if (LinearEquation.of(equation()).isEmpty()) {
      throw TaskException.at("problem", "The task 'exponents' takes a linear equation.");
    }
    centre = given.centre();
  }

  @Override
  public Sentence instruction() {
    return Sentence.of(
        "Find the roots of the indicial equation at {}.", SeriesFeedback.point(centre));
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
        exactly(Typed.known(scope(), new RootSet(exponents, "the indicial equation")::with)));
  }

  @Override
  Scope scope() {
    return Scope.of(Scope.Part.NUMBERS, equation().variable(), equation().parameters());
  }
}
