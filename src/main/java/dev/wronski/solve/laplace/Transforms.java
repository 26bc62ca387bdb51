package dev.wronski.solve.laplace;

import static dev.wronski.algebra.Constant.EULER_GAMMA;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.solve.laplace.forward.Abscissa;
import dev.wronski.solve.laplace.forward.ForwardTransform;
import dev.wronski.solve.laplace.forward.NoTransform;
import dev.wronski.solve.laplace.inverse.InverseTransform;
import dev.wronski.solve.laplace.inverse.NoInverse;
import dev.wronski.solve.laplace.inverse.PeriodicForm;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import dev.wronski.verify.identity.Identity;
import dev.wronski.verify.transform.TransformCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds a transform or an inverse, and has it confirmed. If there is none, it says why. */
public final class Transforms {
  private static final Symbol FUNCTION = Symbol.of("the function");

  private final Problem problem;
  private final LaplaceSheet sheet;
  private final List<Sentence> remarks = new ArrayList<>();

  private Transforms(Expr given, Symbol t, Symbol s, List<Formula> assumptions) {
    this.problem =
        new Problem(
            new Equation(FUNCTION, given),
            FUNCTION,
            t,
            List.of(),
            assumptions,
            Interval.WHOLE_LINE);
    this.sheet = new LaplaceSheet(problem, Optional.of(s));
  }

  /** The transform of a function of t, under inequalities between its parameters. */
  public static Computed<TransformPair> forward(
      Expr function, Symbol t, Symbol s, List<Formula> assumptions) {
    Transforms work = new Transforms(function, t, s, assumptions);
    Expr canonical = function.canonical();
    return work.attempt(
        () -> work.confirmed(function, new ForwardTransform(work.sheet).of(canonical)),
        () -> new NoTransform(work.sheet).reason(canonical),
        "The function has no Laplace transform.",
        "No transform was found");
  }

  /** The function of t that has this transform. */
  public static Computed<TransformPair> inverse(
      Expr image, Symbol s, Symbol t, List<Formula> assumptions) {
    Transforms work = new Transforms(image, t, s, assumptions);
    Expr canonical = image.canonical();
    return work.attempt(
        () -> work.confirmed(work.inverted(canonical), image),
        () -> new NoInverse(work.sheet).reason(canonical),
        "No function has this Laplace transform.",
        "No inverse was found");
  }

  private Expr inverted(Expr image) {
    Expr found = new InverseTransform(sheet).of(image).written(sheet.t(), ZERO);
    sheet.cite(Sentence.of("Add the terms."), LaplaceSheet.original(image), found);
    PeriodicForm.Closed closed = new PeriodicForm(sheet).of(found);
    closed
        .periodic()
        .ifPresent(
            periodic ->
                remarks.add(
                    Sentence.of(
                        "It has the period {}, and on the first period it is {}.",
                        periodic.period(),
                        periodic.onePeriod().asCases())));
    return closed.formula();
  }

  private Computed<TransformPair> attempt(
      Supplier<TransformPair> work,
      Supplier<Optional<Sentence>> obstacle,
      String none,
      String notFound) {
    Tried<TransformPair> tried = Tried.of(() -> Optional.of(work.get()));
    if (tried.result().isPresent()) {
      return new Computed.Found<>(tried.result().get());
    }
    Optional<Sentence> reason = Tried.of(obstacle).result();
    return new Computed.GaveUp<>(
        reason.isEmpty()
            ? Sentence.of(
                "{}: {}. There may still be one.", notFound, tried.obstacle().orElseThrow())
            : Sentence.join(
                Stream.concat(
                        Stream.of(Sentence.of(none), reason.get()),
                        sheet.assumptions().stated().stream())
                    .toList()));
  }

  private TransformPair confirmed(Expr function, Expr image) {
    Expr f = function.canonical();
    Expr transform = image.canonical();
    Set<Symbol> parameters = problem.parameters();
    parameters.remove(sheet.s());
    sheet.assumeDefined(new Tuple(List.of(f, transform)), parameters);
    List<Expr> rates = new Abscissa(sheet).of(f);
    TransformCheck.Confirmation confirmation =
        new TransformCheck(sheet.assumed(problem), sheet.s(), rates)
            .of(f, transform, sheet.partners());
    if (!Identity.holds(confirmation.evidence())) {
      throw new DeadEndException(
          "what the rules give could not be confirmed by the defining integral");
    }
    remarks.addAll(0, sheet.assumptions().stated());
    remarks.addAll(names(f, transform));
    return new TransformPair(
        function,
        sheet.t(),
        image,
        sheet.s(),
        f.calls(GIVEN) ? Optional.empty() : Optional.of(rates),
        confirmation,
        remarks,
        sheet.worksheet().steps());
  }

  private List<Sentence> names(Expr function, Expr image) {
    List<Sentence> sentences = new ArrayList<>();
    function.findAnywhere(LaplaceSheet::isGivenFunction).stream()
        .map(given -> ((Symbol) given.parts().get(0)).withPrimes(0))
        .distinct()
        .filter(name -> sheet.partners().containsKey(name.name()))
        .forEach(
            name ->
                sentences.add(
                    Sentence.of(
                        "{} is the transform of {}.",
                        GIVEN.of(sheet.partner(name), sheet.s()),
                        GIVEN.of(name, sheet.t()))));
    if (function.has(EULER_GAMMA) || image.has(EULER_GAMMA)) {
      sentences.add(Sentence.of("{} is Euler's constant.", EULER_GAMMA));
    }
    return sentences;
  }
}
