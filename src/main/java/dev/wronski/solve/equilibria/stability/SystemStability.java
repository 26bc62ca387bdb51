package dev.wronski.solve.equilibria.stability;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.Tried;
import dev.wronski.solve.equilibria.result.Behaviour;
import dev.wronski.verify.equilibria.EquilibriumKind;
import dev.wronski.verify.equilibria.ExactSigns;
import dev.wronski.verify.equilibria.OpenSignException;
import dev.wronski.verify.equilibria.Stability;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The kind and the stability of an equilibrium of a system, from its Jacobian and, if need be, the
 * terms beyond.
 */
final class SystemStability {
  private final Neighbourhood near;
  private final Matrix<Expr> jacobian;
  private final EigenvalueSigns eigenvalues;

  SystemStability(Neighbourhood near, Matrix<Expr> jacobian) {
    this.near = near;
    this.jacobian = jacobian;
    this.eigenvalues = new EigenvalueSigns(jacobian.characteristicPolynomial(), near.signs());
  }

  /**
   * @throws OpenSignException if the letters decide any of it
   */
  Behaviour behaviour() {
    EquilibriumKind kind = kind();
    Ruling ruling = ruling();
    return new Behaviour(
        Optional.of(kind), ruling.stability(), name(kind, ruling), ruling.reason());
  }

  /** As much as holds whatever the open signs are. */
  Behaviour commonBehaviour() {
    Optional<EquilibriumKind> kind = OpenSignException.unlessOpen(this::kind);
    Ruling ruling =
        OpenSignException.unlessOpen(this::ruling)
            .orElse(
                new Ruling(
                    Stability.UNDECIDED,
                    Optional.empty(),
                    Sentence.of("A sign that decides it is not known.")));
    return new Behaviour(
        kind,
        ruling.stability(),
        ruling.stability().phrase() + kind.map(known -> " " + known.word()).orElse(""),
        ruling.reason());
  }

  private EquilibriumKind kind() {
    if (eigenvalues.zeros() > 0) {
      return EquilibriumKind.DEGENERATE;
    }
    EigenvalueSigns.Count count = eigenvalues.count();
    return count.imaginary() > 0
        ? EquilibriumKind.CENTRE
        : count.negative() > 0 && count.positive() > 0
            ? EquilibriumKind.SADDLE
            : hasRealEigenvalues() ? EquilibriumKind.NODE : EquilibriumKind.SPIRAL;
  }

  private String name(EquilibriumKind kind, Ruling ruling) {
    Stability stability = ruling.stability();
    String flow = stability == Stability.STABLE ? " (sink)" : " (source)";
    String inFact =
        stability == Stability.UNDECIDED
            ? ", of undecided stability"
            : ", and "
                + ruling
                    .shape()
                    .map(shape -> stability.phrase() + ": a " + shape)
                    .orElse(stability.phrase());
    return switch (kind) {
      case SADDLE ->
          jacobian.width() > 2 && !eigenvalues.areReal()
              ? "unstable saddle-focus"
              : "unstable saddle";
      case NODE -> stability.phrase() + nodeShape() + flow;
      case SPIRAL -> stability.phrase() + " spiral" + flow;
      case CENTRE ->
          stability == Stability.NEUTRAL
              ? "centre (neutrally stable)"
              : "centre of the linearisation" + inFact;
      case DEGENERATE -> "degenerate" + inFact;
    };
  }

  private String nodeShape() {
    ExactSigns signs = near.signs().aside();
    Matrix<Expr> rest = jacobian.shifted(jacobian.trace().over(jacobian.width()));
    return rest.rows().stream().flatMap(List::stream).allMatch(signs::isZero)
        ? " star node"
        : jacobian.width() == 2 && signs.isZero(rest.characteristicPolynomial().get(0))
            ? " improper node"
            : " node";
  }

  private Ruling ruling() {
    int n = jacobian.width();
    Optional<EigenvalueSigns.Count> known =
        eigenvalues.showsGrowth()
            ? OpenSignException.unlessOpen(eigenvalues::count)
            : Optional.of(eigenvalues.count());
    String grounds = eigenvalues.needsRouth() ? ", by the Routh-Hurwitz criterion" : "";
    if (known.isEmpty()) {
      return Ruling.of(Stability.UNSTABLE, "An eigenvalue has a positive real part.").orElseThrow();
    }
    EigenvalueSigns.Count count = known.get();
    if (count.positive() == n || count.negative() == n) {
      return Ruling.of(
              count.positive() == n ? Stability.UNSTABLE : Stability.STABLE,
              "{} eigenvalues have {} real parts{}.",
              n == 2 ? "Both" : "All",
              count.positive() == n ? "positive" : "negative",
              grounds)
          .orElseThrow();
    } else if (count.positive() > 0) {
      return (n == 2
              ? Ruling.of(
                  Stability.UNSTABLE,
                  count.negative() == 1
                      ? "The eigenvalues are real and of opposite signs."
                      : "One eigenvalue is zero, but the other is positive.")
              : Ruling.of(
                  Stability.UNSTABLE,
                  "Of the {} eigenvalues, {} {} a positive real part{}.",
                  n,
                  count.positive(),
                  count.positive() == 1 ? "has" : "have",
                  grounds))
          .orElseThrow();
    }
    return arguments(count).stream()
        .flatMap(argument -> Tried.of(argument).result().stream())
        .findFirst()
        .orElse(
            new Ruling(
                Stability.UNDECIDED,
                Optional.empty(),
                Sentence.of(
                    "An eigenvalue has real part zero, so the linearisation does not decide, and no"
                        + " other argument was found.")));
  }

  /** What may decide when no eigenvalue grows and some do not decay, the most familiar first. */
  private List<Supplier<Optional<Ruling>>> arguments(EigenvalueSigns.Count count) {
    boolean isPlane = jacobian.width() == 2;
    LyapunovFunctions functions = new LyapunovFunctions(near);
    if (near.isLinear()) {
      return List.of(() -> linear(count));
    }
    List<Supplier<Optional<Ruling>>> arguments = new ArrayList<>();
    if (isPlane) {
      arguments.add(() -> OpenSignException.unlessOpen(functions::energy).flatMap(found -> found));
    }
    if (near.isAnalytic()) {
      CentreOrFocus centre = new CentreOrFocus(near, jacobian);
      SlowCurve curve = new SlowCurve(near, jacobian);
      if (isPlane && count.imaginary() == 2) {
        arguments.addAll(
            List.of(
                centre::firstIntegral,
                centre::symmetry,
                new LyapunovCoefficients(near, jacobian)::ruling,
                centre::rationalIntegral));
      } else if (count.imaginary() == 2 && eigenvalues.zeros() == 0) {
        arguments.add(new LyapunovCoefficients(near, jacobian)::ruling);
      } else if (count.imaginary() == jacobian.width()) {
        arguments.add(functions::potential);
      } else if (count.imaginary() == 0 && eigenvalues.zeros() == 1) {
        arguments.add(curve::centreManifold);
      } else if (isPlane) {
        arguments.add(curve::nilpotent);
      }
      arguments.addAll(List.of(new Escape(near)::invariantLine, new Escape(near)::drift));
    }
    arguments.add(functions::squares);
    return arguments;
  }

  /**
   * Solutions of a linear system stay bounded unless an imaginary eigenvalue has a Jordan chain.
   */
  private Optional<Ruling> linear(EigenvalueSigns.Count count) {
    boolean hasChain = false;
    if (count.imaginary() > 2) {
      Polynomial p = new Polynomial(jacobian.characteristicPolynomial());
      Polynomial onAxis =
          p.gcd(new Polynomial(jacobian.times(Rational.MINUS_ONE).characteristicPolynomial()));
      List<Expr> simple = onAxis.divide(onAxis.gcd(onAxis.derivative())).quotient().coefficients();
      Matrix<Expr> value = jacobian.times(Rational.ZERO);
      for (int k = simple.size() - 1; k >= 0; k--) {
        value = value.times(jacobian).shifted(simple.get(k).negate());
      }
      hasChain = value.rank() > count.negative();
    }
    return hasChain
        ? Ruling.of(
            Stability.UNSTABLE,
            "The system is linear, and a repeated imaginary eigenvalue lacks an eigenvector, so"
                + " some solutions grow like t.")
        : Ruling.of(
            "centre",
            Stability.NEUTRAL,
            "The system is linear, so the imaginary eigenvalues give oscillations that neither grow"
                + " nor decay.");
  }

  /** In the plane they are real if the two entries off the diagonal do not differ in sign. */
  private boolean hasRealEigenvalues() {
    return (jacobian.width() == 2
            && near.signs()
                    .aside()
                    .knownSign(jacobian.get(0, 1).times(jacobian.get(1, 0)))
                    .orElse(-1)
                >= 0)
        || eigenvalues.areReal();
  }
}
