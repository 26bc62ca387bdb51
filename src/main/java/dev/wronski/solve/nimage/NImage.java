package dev.wronski.solve.nimage;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.api.Internal;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Region;
import dev.wronski.solve.Signpost;
import dev.wronski.verify.identity.SpotCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the n-image method: chooses the base point and N, and measures what the sums leave. */
public final class NImage {
  private static final long WORK = 60_000_000;
  private static final int HIGHEST_ORDER = 20;
  private static final int INTERVALS = 40;
  private static final int CONFIRMING_PLACE = 23;

  private final LinearEquation monic;
  private final Symbol x;
  private final ImageRequest request;
  private final Budget budget = new Budget(WORK);
  private final WorkingVariable frame;
  private final RightSide given;
  private final RightSide worked;
  private final TermSum forcing;
  private final NegativeImages images;
  private final Sampler sampler;
  private final List<Rational> places;

  /** The successive approximations to a particular solution, from zero. */
  private final List<TermSum> particulars = new ArrayList<>(List.of(TermSum.NOTHING));

  /** What is left when a function is substituted, and what that is measured against. */
  private record Residual(TermSum left, TermSum scale) {}

  private NImage(LinearEquation monic, Problem problem, ImageRequest request) {
    this.monic = monic;
    this.x = problem.variable();
    this.request = request;
    int m = monic.order();
    List<Expr> functions =
        Stream.concat(
                IntStream.rangeClosed(1, m).mapToObj(p -> monic.coefficient(m - p).negate()),
                Stream.of(monic.forcing()))
            .map(Expansion::of)
            .toList();
    WorkingVariable free = WorkingVariable.of(functions, x, request.basePoint());
    List<TermSum> read = free.read(functions, budget);
    given =
        new RightSide(
            IntStream.range(0, m)
                .mapToObj(p -> read.get(p).times(Rational.of(free.direction()).raise(p + 1)))
                .toList());
    forcing = read.get(m).times(Rational.of(free.direction()).raise(m));
    worked = request.removeFirst() ? given.withoutFirst(budget) : given;
    RightSide adjoint = worked.adjoint();
    boolean integrable =
        adjoint.coefficients().stream().allMatch(TermSum::isIntegrableAtZero)
            && forcing.isIntegrableAtZero()
            && (forcing.isZero()
                || given.coefficients().stream().allMatch(TermSum::isIntegrableAtZero));
    Expr start = request.basePoint().map(free::local).orElse(integrable ? ZERO : ONE);
    frame = request.constantFree() ? free : free.from(start);
    sampler = new Sampler(frame);
    images = new NegativeImages(adjoint, frame, budget);
    List<Rational> ends =
        request.interval().isEmpty()
            ? within(
                problem.range(),
                Stream.of(start, start.plus(ONE)).map(t -> rough(free.global(t))).sorted().toList())
            : request.interval();
    places =
        IntStream.rangeClosed(0, INTERVALS)
            .mapToObj(
                k ->
                    ends.get(0)
                        .add(ends.get(1).subtract(ends.get(0)).multiply(Rational.of(k, INTERVALS))))
            .toList();
    if (free.singular() && ends.stream().anyMatch(end -> rough(free.local(end)).signum() < 0)) {
      throw new IllegalArgumentException(
          "The interval must lie "
              + (free.direction() > 0 ? "above " : "below ")
              + Notation.TEXT.print(free.origin())
              + ", where the coefficients are singular.");
    }
  }

  /** The part of the usual interval that lies in the problem's range. */
  private static List<Rational> within(Interval range, List<Rational> usual) {
    Rational from = usual.get(0);
    Rational to = usual.get(1);
    from =
        range.excludes(from)
            ? range
                .from()
                .map(NImage::rough)
                .filter(end -> end.compareTo(usual.get(0)) > 0)
                .orElse(to)
            : from;
    to =
        range.excludes(to)
            ? range
                .to()
                .map(NImage::rough)
                .filter(end -> end.compareTo(usual.get(1)) < 0)
                .orElse(from)
            : to;
    if (from.compareTo(to) >= 0) {
      throw new IllegalArgumentException(
          "The usual interval lies outside the problem's range. Give a base point or an interval in"
              + " the range.");
    }
    return List.of(from, to);
  }

  /** A constant to six decimals, with parameters taken as 1. */
  private static Rational rough(Expr constant) {
    Expr number = constant.rewrite(node -> node instanceof Symbol ? ONE : node);
    return number instanceof Rational exact
        ? exact
        : Rational.of(Math.round(Signs.roughly(number) * 1e6), 1_000_000);
  }

  /**
   * The basis Y₁ … Yₘ, and a particular solution if there is a forcing term.
   *
   * @throws IllegalArgumentException if the problem or the request does not fit; the message says
   *     why
   */
  public static ImageResult of(Problem problem, ImageRequest request) {
    Optional<Signpost> elsewhere = Signpost.in(problem);
    if (elsewhere.isPresent()) {
      return new ImageResult.NotFound(Sentence.of(elsewhere.get().refusal("The n-image method")));
    }
    LinearEquation equation =
        LinearEquation.of(problem)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The n-image method is for linear equations, and this one is not linear."));
    if (!problem.conditions().isEmpty()) {
      throw new IllegalArgumentException(
          "Give the equation alone: the n-image method finds a basis.");
    } else if (equation.order() > HIGHEST_ORDER) {
      throw new IllegalArgumentException(
          "The n-image method goes up to order " + HIGHEST_ORDER + ".");
    }
    for (Expr point :
        Stream.<Expr>concat(request.basePoint().stream(), request.interval().stream()).toList()) {
      Optional<Sentence> outside = problem.range().objection(Centre.at(problem.variable(), point));
      if (outside.isPresent()) {
        throw new IllegalArgumentException(Notation.TEXT.print(outside.get()));
      }
    }

    try {
      return new NImage(equation.monic(), problem, request).run(problem);
    } catch (DeadEndException
        | LimitExceededException
        | NotRealException
        | IndeterminateException stuck) {
      return new ImageResult.NotFound(
          Sentence.of(
              "The n-image method gives no basis: {}.", String.valueOf(stuck.getMessage())));
    }
  }

  /**
   * The way by hand to the one term ξₛ(−n), where s is the request's N. It is for a problem and a
   * request for which {@link #of} finds a basis.
   */
  @Internal
  public static List<Step> derivation(Problem problem, ImageRequest request, int n) {
    NImage method = new NImage(LinearEquation.of(problem).orElseThrow().monic(), problem, request);
    return new ImageNotes(problem, method.frame, request)
        .derivation(method.worked, n, method.budget);
  }

  private ImageResult run(Problem problem) {
    int last =
        request.tolerance().isEmpty()
            ? request.terms()
            : IntStream.rangeClosed(0, request.terms())
                .filter(this::meetsTolerance)
                .findFirst()
                .orElseThrow(
                    () ->
                        new DeadEndException(
                            "the tolerance is not met, with sums that have settled, by N = "
                                + request.terms()));
    List<TermSum> sums = images.basis(last);
    Expr factor =
        request.removeFirst()
            ? new Region(x, places.get(INTERVALS / 2).doubleValue())
                .exponential(
                    frame
                        .written(given.a(1).mapped(TermForm::integral))
                        .canonical()
                        .over(given.order()))
            : ONE;
    List<Expr> basis =
        sums.stream()
            .map(
                sum ->
                    factor.equals(ONE)
                        ? frame.written(sum)
                        : new Product(List.of(factor, frame.written(sum))))
            .toList();
    Optional<Expr> particular =
        forcing.isZero() ? Optional.empty() : Optional.of(frame.written(particular(last)));
    List<Residual> residuals = residuals(sums, last);
    for (int i = 0; i < basis.size(); i++) {
      confirm(
          new LinearEquation(monic.coefficients(), ZERO), basis.get(i), factor, residuals.get(i));
    }
    particular.ifPresent(function -> confirm(monic, function, ONE, residuals.get(basis.size())));
    List<List<Expr>> table =
        IntStream.rangeClosed(0, last)
            .mapToObj(s -> images.terms(s).stream().map(frame::written).toList())
            .toList();
    boolean settled = isSettled(last);
    ImageNotes notes = new ImageNotes(problem, frame, request);
    return new ImageResult.Found(
        last,
        basis,
        particular,
        table,
        places,
        residuals.stream()
            .map(
                residual ->
                    places.stream()
                        .map(at -> sampler.ratio(residual.left(), residual.scale(), at))
                        .toList())
            .toList(),
        settled,
        notes.remarks(last, settled, !given.a(1).isZero(), poles(residuals)),
        notes.steps(given, worked, factor, table, budget));
  }

  /** Substitutes a printed function into the equation as it was typed, to confirm its residual. */
  private void confirm(LinearEquation equation, Expr function, Expr factor, Residual residual) {
    Expr turn = Rational.of(frame.direction()).raise(given.order());
    Expr expected = new Product(List.of(turn, factor, frame.written(residual.left())));
    if (!new SpotCheck(x, places.get(CONFIRMING_PLACE)).leaves(equation, function, expected)) {
      throw new DeadEndException("substituting the sums back did not confirm their residuals");
    }
  }

  private TermSum particular(int last) {
    while (particulars.size() < last + 2) {
      TermSum top = given.applyTo(particulars.get(particulars.size() - 1), budget).plus(forcing);
      particulars.add(frame.integral(top, given.order()));
    }
    return particulars.get(last + 1);
  }

  /**
   * A member is measured against aₘY, or against the last term of the equation if aₘ is zero; a
   * particular solution against the forcing.
   */
  private List<Residual> residuals(List<TermSum> sums, int last) {
    int m = given.order();
    int lowest = IntStream.rangeClosed(1, m).filter(p -> !given.a(p).isZero()).max().orElse(m);
    List<Residual> residuals = new ArrayList<>();
    for (TermSum sum : sums) {
      List<TermSum> jet = sum.jet(m + 1);
      residuals.add(
          new Residual(
              jet.get(m).plus(worked.applyTo(sum, budget).negate()),
              given.a(lowest).times(jet.get(request.removeFirst() ? 0 : m - lowest), budget)));
    }
    if (!forcing.isZero()) {
      TermSum sum = particular(last);
      residuals.add(
          new Residual(
              sum.jet(m + 1).get(m).plus(given.applyTo(sum, budget).plus(forcing).negate()),
              forcing));
    }
    return residuals;
  }

  private boolean meetsTolerance(int last) {
    List<Residual> residuals = residuals(images.basis(last), last);
    return Stream.concat(Stream.of(places.get(INTERVALS)), places.stream())
            .noneMatch(
                place ->
                    residuals.stream()
                        .anyMatch(
                            residual ->
                                sampler.ratio(residual.left(), residual.scale(), place)
                                    > request.tolerance().orElseThrow()))
        && isSettled(last);
  }

  /**
   * δ can creep down while the sums run away, so the next two terms must be well below the last
   * two.
   */
  private boolean isSettled(int last) {
    return Math.max(size(last + 1), size(last + 2))
        <= Math.max(size(last), size(Math.max(0, last - 1))) / 2;
  }

  private double size(int s) {
    return images.terms(s).stream()
        .flatMap(
            term ->
                IntStream.of(0, 13, 27, INTERVALS)
                    .boxed()
                    .flatMap(k -> sampler.value(term, places.get(k)).stream()))
        .mapToDouble(value -> value.containsZero() ? 0 : Math.abs(value.doubleValue()))
        .max()
        .orElse(0);
  }

  /** Whether a divisor of δ changes sign on the interval. */
  private boolean poles(List<Residual> residuals) {
    return residuals.stream()
        .filter(residual -> !residual.left().isZero())
        .anyMatch(
            residual ->
                places.stream()
                        .flatMap(place -> sampler.value(residual.scale(), place).stream())
                        .filter(value -> !value.containsZero())
                        .map(value -> value.certainSign())
                        .distinct()
                        .limit(2)
                        .count()
                    > 1);
  }
}
