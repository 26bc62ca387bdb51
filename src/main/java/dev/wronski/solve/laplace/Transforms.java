package dev.wronski.solve.laplace;

import static dev.wronski.algebra.Constant.EULER_GAMMA;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.forward.Abscissa;
import dev.wronski.solve.laplace.forward.ForwardTransform;
import dev.wronski.solve.laplace.forward.NoTransform;
import dev.wronski.solve.laplace.inverse.InverseTransform;
import dev.wronski.solve.laplace.inverse.NoInverse;
import dev.wronski.solve.laplace.inverse.PeriodicForm;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import dev.wronski.solve.search.SpecialCases;
import dev.wronski.solve.tidy.DecimalForm;
import dev.wronski.verify.identity.Identity;
import dev.wronski.verify.transform.TransformCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds a transform or an inverse, and has it confirmed. If there is none, it says why. */
public final class Transforms {
  private final TransformRequest request;
  private final Problem problem;
  private final LaplaceSheet sheet;
  private final List<Sentence> remarks = new ArrayList<>();

  private Transforms(TransformRequest request) {
    this.request = request;
    this.problem = request.problem();
    this.sheet = new LaplaceSheet(problem.general(), Optional.of(request.s()), request.withSteps());
  }

  /** The transform of a function of t. */
  public static Computed<TransformPair> forward(TransformRequest request) {
    Transforms work = new Transforms(request);
    Expr function = request.given();
    return work.attempt(
        () -> work.confirmed(function, new ForwardTransform(work.sheet).of(function)),
        () -> new NoTransform(work.sheet).reason(function.canonical()),
        "The function has no Laplace transform.",
        "No transform was found");
  }

  /**
   * The function of t that has a given transform. The remarks treat the cases in which poles meet.
   */
  public static Computed<TransformPair> inverse(TransformRequest request) {
    Transforms work = new Transforms(request);
    Computed<TransformPair> result = work.inverse();
    return result
        .found()
        .<Computed<TransformPair>>map(
            pair -> new Computed.Found<>(pair.remarking(work.otherCases())))
        .orElse(result);
  }

  /** The same without the other cases. */
  static Optional<Expr> inverseAlone(TransformRequest request) {
    return new Transforms(request).inverse().found().map(TransformPair::function);
  }

  private Computed<TransformPair> inverse() {
    Expr image = request.given().canonical();
    return attempt(
        () -> confirmed(inverted(image), request.given()),
        () -> new NoInverse(sheet).reason(image),
        "No function has this Laplace transform.",
        "No inverse was found");
  }

  /**
   * A difference such as a - b or 4mk - c² decides the form of the inverse of a rational function.
   */
  private List<Sentence> otherCases() {
    List<Assumption> thresholds =
        sheet.assumedOfCoefficients().stream()
            .filter(made -> made.quantity() instanceof Sum && Signs.of(made.quantity()) == 0)
            .toList();
    Predicate<Expr> isBranched =
        node -> node.base().has(sheet.s()) && !Forms.isWhole(node.exponent());
    if (thresholds.isEmpty() || request.given().canonical().anyMatch(isBranched)) {
      return List.of();
    }
    Expr name = GIVEN.of(sheet.worksheet().letter("f", "g"), sheet.t());
    return new SpecialCases(problem, (special, made) -> inCase(special, name, made)).of(thresholds);
  }

  private Outcome inCase(Problem special, Expr name, Assumptions made) {
    Transforms work =
        new Transforms(
            new TransformRequest(
                special.equation().right(), sheet.t(), sheet.s(), special.assumptions(), false));
    Optional<TransformPair> pair = work.inverse().found();
    work.sheet.assumedOfCoefficients().forEach(made::include);
    return pair.<Outcome>map(
            found ->
                new Outcome.Solved(
                    List.of(new Equation(name, found.function())),
                    List.of(),
                    LaplaceMethods.NAME,
                    List.of(),
                    found.confirmation().evidence(),
                    List.of(),
                    List.of()))
        .orElseGet(
            () -> new Outcome.Unsolved(Sentence.of("No inverse was found."), List.of(), List.of()));
  }

  private Expr inverted(Expr image) {
    Expr found = new InverseTransform(sheet).of(image).written(sheet.t(), ZERO);
    sheet.conclude(LaplaceSheet.original(image), found);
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
    Optional.of(new Equation(GIVEN.of(Symbol.of("f"), sheet.t()), found))
        .filter(line -> DecimalForm.hasHardRoot(found))
        .flatMap(DecimalForm::of)
        .ifPresent(decimals -> remarks.add(Sentence.of("In decimals, {}.", decimals)));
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
    if (!request.assumptions().isEmpty()) {
      remarks.add(0, Sentence.of("It is given that {}.", request.assumptions()));
    }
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
