package dev.wronski.solve.working;

import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.MINUS_ONE;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.RationalFunction.Part;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.HandTechniques;
import dev.wronski.algebra.integration.HandTechniques.ChangeOfVariable;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How an integral is done by hand: by partial fractions, a substitution, parts, or an identity. The
 * value of every integral on the way is the integrator's, and is differentiated back. An integral
 * that is in every table, or that takes more than a few such moves, gets no steps.
 */
public final class IntegralSteps {
  private static final int LARGEST_INTEGRAND = 80;
  private static final int DEEPEST = 4;
  private static final int MOST_TERMS = 6;
  private static final int HIGHEST_DEGREE = 8;

  private final Integrator integrator;
  private final Symbol x;
  private final Set<Symbol> taken;
  private final int depth;

  private IntegralSteps(Integrator integrator, Symbol x, Set<Symbol> taken, int depth) {
    this.integrator = integrator;
    this.x = x;
    this.taken = taken;
    this.depth = depth;
  }

  /** The steps that lead to a known integral, in letters other than those taken. */
  public static List<Step> of(Expr integrand, Symbol x, Expr integral, Set<Symbol> taken) {
    Integrator integrator = Integrator.own();
    if (integrand.size() > LARGEST_INTEGRAND
        || integral.calls(INTEGRAL)
        || !Signs.withoutBars(integrator.integrate(integrand, x))
            .equals(Signs.withoutBars(integral))) {
      return List.of();
    }
    Set<Symbol> all = new HashSet<>(taken);
    all.addAll(integrand.symbols());
    return new IntegralSteps(integrator, x, all, 0).steps(integrand).orElse(List.of());
  }

  /** Empty if no way by hand is found. */
  private Optional<List<Step>> steps(Expr f) {
    if (isPlain(f)) {
      return Optional.of(List.of());
    } else if (depth > DEEPEST) {
      return Optional.empty();
    }
    return substitution(f, HandTechniques.direct(f, x, newVariable()).filter(this::endsInTable))
        .or(() -> fractions(f))
        .or(() -> termwise(f))
        .or(() -> PartsMove.twice(f, x, this::value))
        .or(() -> identity(f))
        .or(() -> substitution(f, HandTechniques.direct(f, x, newVariable())))
        .or(() -> byParts(f))
        .or(() -> substitution(f, HandTechniques.inverse(f, x, newVariable())));
  }

  private boolean isPlain(Expr f) {
    return isPlain(f, x);
  }

  /** Whether it is a sum of multiples of functions in the table, once it is multiplied out. */
  private static boolean isPlain(Expr f, Symbol x) {
    return Stream.of(f, Expansion.of(f))
        .anyMatch(
            form ->
                form.terms().stream()
                    .allMatch(
                        term ->
                            HandTechniques.isTabulated(
                                Forms.factorsWhere(term, factor -> factor.has(x)), x)));
  }

  private boolean endsInTable(ChangeOfVariable change) {
    return isPlain(change.integrand(), newVariable());
  }

  private Optional<List<Step>> substitution(Expr f, Stream<ChangeOfVariable> changes) {
    return changes.map(change -> substitution(f, change)).flatMap(Optional::stream).findFirst();
  }

  private Optional<List<Step>> substitution(Expr f, ChangeOfVariable change) {
    Symbol w = newVariable();
    Set<Symbol> more = new HashSet<>(taken);
    more.add(w);
    IntegralSteps inner = new IntegralSteps(integrator, w, more, depth + 2);
    Expr g = change.integrand();
    Sentence move =
        Sentence.of(
            "Substitute {}, for which {}.",
            new Equation(w, change.inner()),
            new Equation(w.withPrimes(1), Simplifier.simplify(change.inner().derivative(x))));
    return inner
        .steps(g)
        .map(
            rest -> {
              Expr value = inner.value(g);
              Expr back = value.substitute(w, change.inner());
              return rest.isEmpty()
                  ? List.of(
                      Step.of(move, Written.chain(unworked(f), inner.unworked(g), value, back)))
                  : around(
                      Step.of(move, Formula.equal(unworked(f), inner.unworked(g))),
                      rest,
                      Step.of(
                          Sentence.of("Put {} back.", new Equation(w, change.inner())),
                          Formula.equal(unworked(f), Written.opened(back))));
            });
  }

  private Optional<List<Step>> fractions(Expr f) {
    if (RationalFunction.of(f, x)
        .filter(r -> r.denominator().degree() <= HIGHEST_DEGREE)
        .isEmpty()) {
      return Optional.empty();
    } else if (f instanceof Sum
        && f.terms().stream()
            .allMatch(term -> isPlain(term) || SplitFraction.of(term, x).isSimple())) {
      return termwise(f);
    }
    SplitFraction split = SplitFraction.of(Simplifier.factor(f), x).withWholeCoefficients();
    if (split.isSimple()) {
      return split.parts().stream().findFirst().flatMap(part -> quadratic(f, part));
    }
    SplittingSteps splitting = new SplittingSteps(f, split, x, taken);
    List<Step> steps = new ArrayList<>(splitting.steps());
    for (Part part : split.parts()) {
      steps.addAll(deeper().steps(SplittingSteps.written(part, x)).orElse(List.of()));
    }
    steps.add(
        Step.of(Sentence.of("Integrate term by term."), Formula.equal(unworked(f), value(f))));
    return Optional.of(steps);
  }

  /** (ax + b)/q is a multiple of q'/q, which gives a logarithm, and one of 1/q, an arctangent. */
  private Optional<List<Step>> quadratic(Expr f, Part part) {
    Polynomial q = part.factor();
    if (q.degree() != 2 || part.power() > 1) {
      return Optional.empty();
    }
    Expr centre = Simplifier.normal(q.coefficient(1).over(q.leading().times(-2)));
    Expr moved = x.minus(centre);
    Expr square =
        Written.sum(Written.product(q.leading(), moved.pow(2)), q.shifted(centre).coefficient(0));
    Polynomial top = part.numerator().shifted(centre);
    Expr below = new Power(square, MINUS_ONE);
    Expr apart =
        Written.sum(
            Written.product(top.coefficient(1), moved, below),
            Written.product(top.coefficient(0), below));
    Sentence move =
        top.degree() == 0
            ? Sentence.of("Complete the square, which gives an integral of the table.")
            : Sentence.of(
                "{} the part with {} above the bar, which gives a logarithm.",
                centre.isZero() ? "Split off" : "Complete the square, and split off",
                moved);
    Formula line = Written.chain(unworked(f), unworked(apart), value(f));
    return Optional.of(line.sides().size() < 3 ? List.of() : List.of(Step.of(move, line)));
  }

  private Optional<List<Step>> termwise(Expr f) {
    List<Expr> terms = (f instanceof Sum ? f : Expansion.of(f)).terms();
    if (terms.size() < 2 || terms.size() > MOST_TERMS) {
      return Optional.empty();
    }
    List<Step> steps = new ArrayList<>();
    for (Expr term : terms) {
      Optional<List<Step>> own = deeper().steps(term);
      if (own.isEmpty()) {
        return own;
      }
      steps.addAll(own.get());
    }
    steps.add(
        Step.of(
            Sentence.of("Add the integrals of the terms."),
            Written.chain(unworked(f), unworked(Sum.asGiven(terms)), value(f))));
    return Optional.of(steps);
  }

  /**
   * The integrand as the sum of the derivatives of its integral's terms, if those are in the table.
   */
  private Optional<List<Step>> identity(Expr f) {
    if (!f.anyMatch(Forms::isCircular)) {
      return Optional.empty();
    }
    Expr integral = value(f);
    return Optional.of(
            Sum.asGiven(
                Expansion.of(integral).terms().stream()
                    .map(term -> Simplifier.simplify(term.derivative(x)))
                    .toList()))
        .filter(sum -> isPlain(sum.canonical()))
        .map(
            sum ->
                List.of(
                    Step.of(
                        Sentence.of(
                            "By the identities of sine and cosine, the integrand is made of"
                                + " functions in the table."),
                        Written.chain(unworked(f), unworked(sum), integral))));
  }

  private Optional<List<Step>> byParts(Expr f) {
    return HandTechniques.differentiatedByParts(f, x)
        .filter(u -> deeper().steps(f.over(u)).isPresent())
        .flatMap(
            u -> {
              PartsMove parts = PartsMove.of(f, u, x, this::value);
              return deeper()
                  .steps(Forms.factorsWhere(parts.left(), factor -> factor.has(x)))
                  .map(
                      rest ->
                          rest.isEmpty()
                              ? List.of(
                                  Step.of(
                                      parts.move(),
                                      Formula.equal(unworked(f), parts.written(x), value(f))))
                              : around(
                                  Step.of(
                                      parts.move(), Formula.equal(unworked(f), parts.written(x))),
                                  rest,
                                  Step.of(
                                      Sentence.of("Put that into the earlier integral."),
                                      Formula.equal(unworked(f), value(f)))));
            });
  }

  /** The integrator's value, once it has been differentiated back. */
  private Expr value(Expr f) {
    Expr integral = integrator.integrate(f, x);
    if (integral.calls(INTEGRAL)
        || !Simplifier.isZero(
            Signs.withoutBars(integral).derivative(x).minus(Signs.withoutBars(f)))) {
      throw new DeadEndException("an integral on the way could not be confirmed");
    }
    return Written.opened(integral);
  }

  private Expr unworked(Expr f) {
    return Written.integral(f, x);
  }

  private IntegralSteps deeper() {
    return new IntegralSteps(integrator, x, taken, depth + 1);
  }

  private Symbol newVariable() {
    return Stream.concat(Stream.of("w", "z"), Stream.iterate(1, k -> k + 1).map(k -> "w" + k))
        .map(Symbol::of)
        .filter(letter -> !taken.contains(letter))
        .findFirst()
        .orElseThrow();
  }

  private static List<Step> around(Step first, List<Step> middle, Step last) {
    return Stream.of(List.of(first), middle, List.of(last)).flatMap(List::stream).toList();
  }
}
