package dev.wronski.solve.stepping;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Signs;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Decimals;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.stepping.RungeKutta.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;

/**
 * A place where a method lets errors grow that the equation does not. Near a solution, a deviation
 * along an eigenvector of the Jacobian obeys u' = λu, and a step multiplies it by a polynomial
 * R(hλ). This is advice, and is worked out in doubles.
 *
 * @param factor the size of R(hλ), which is above 1 although e^(hλ) is not
 */
record Instability(Expr point, Complex eigenvalue, double factor) {
  private static final int MOST_PLACES = 16;
  private static final int BISECTIONS = 40;

  /** A real part this small beside the size of an eigenvalue is rounding. */
  private static final double NEUTRAL = 1e-7;

  /** The first among some nodes whose factor would at least double an error on the way. */
  static Optional<Sentence> remark(
      FirstOrderForm form, OneStepMethod method, Grid grid, MethodRun run) {
    double h = Signs.roughly(grid.step());
    List<List<Expr>> jacobian = form.jacobian();
    int stride = 1 + run.shown().size() / MOST_PLACES;
    List<Instability> found = new ArrayList<>();
    for (int k = 0; k < run.shown().size() - 1; k += stride) {
      Node node = run.shown().get(k);
      for (Complex lambda : eigenvalues(jacobian, run.stepper(), node)) {
        Complex z = lambda.multiply(h);
        double factor = amplification(method, z);
        if (z.getReal() <= NEUTRAL * z.norm()
            && Double.isFinite(factor)
            && Math.pow(factor, grid.count() - node.index()) >= 2) {
          found.add(new Instability(node.point(), lambda, factor));
        }
      }
    }
    return found.stream().findFirst().map(first -> first.described(form, method, h));
  }

  /** None where the Jacobian has no value. */
  private static List<Complex> eigenvalues(
      List<List<Expr>> jacobian, RungeKutta stepper, Node node) {
    try {
      double[][] entries =
          jacobian.stream()
              .map(
                  row ->
                      row.stream()
                          .mapToDouble(entry -> stepper.value(entry, node).ball().doubleValue())
                          .toArray())
              .toArray(double[][]::new);
      if (!Stream.of(entries)
          .flatMapToDouble(DoubleStream::of)
          .allMatch(entry -> Math.abs(entry) < 1e100)) {
        return List.of();
      }
      return entries.length == 1
          ? List.of(new Complex(entries[0][0]))
          : Stream.of(
                  new EigenDecompositionNonSymmetric(MatrixUtils.createRealMatrix(entries))
                      .getEigenvalues())
              .sorted(Comparator.comparingDouble(lambda -> -lambda.norm()))
              .toList();
    } catch (DeadEndException | IndeterminateException | MathRuntimeException none) {
      return List.of();
    }
  }

  /** The size of R(z), which is one step of length 1 for u' = zu from u = 1. */
  private static double amplification(OneStepMethod method, Complex z) {
    List<Complex> slopes = new ArrayList<>();
    Complex u = Complex.ONE;
    for (int i = 1; i <= method.stages(); i++) {
      slopes.add(z.multiply(u));
      u = Complex.ONE;
      for (int j = 0; j < i; j++) {
        u = u.add(slopes.get(j).multiply(method.weights(i).get(j).doubleValue()));
      }
    }
    return u.norm();
  }

  private Sentence described(FirstOrderForm form, OneStepMethod method, double h) {
    boolean isNeutral = Math.abs(eigenvalue.getReal()) <= NEUTRAL * eigenvalue.norm();
    return Sentence.of(
        "The method is unstable at this step. At {} {}, so the equation {} small errors, but each"
            + " step multiplies them by about {}. {}",
        StepWorking.at(form.variable(), point),
        form.size() == 1
            ? Sentence.of(
                "the slope's derivative by {} is about {}",
                form.state().get(0),
                shown(eigenvalue.getReal()))
            : Sentence.of("the Jacobian has an eigenvalue near {}", written(isNeutral)),
        isNeutral ? "does not enlarge" : "damps",
        Decimals.plain(factor, 3 + Math.max(0, (int) -Math.log10(factor - 1))),
        isNeutral && method.order() <= 2
            ? "A shorter step slows that growth, but does not stop it."
            : "Steps shorter than about " + shown(longestStable(method, h)) + " are stable there.");
  }

  private String written(boolean isNeutral) {
    double imaginary = Math.abs(eigenvalue.getImaginary());
    if (imaginary <= NEUTRAL * eigenvalue.norm()) {
      return shown(eigenvalue.getReal());
    }
    return (isNeutral ? "" : shown(eigenvalue.getReal()) + " + ")
        + shown(imaginary).replaceFirst("^1$", "")
        + "i";
  }

  private double longestStable(OneStepMethod method, double h) {
    double stable = 0;
    double unstable = Math.min(Math.abs(h), method.stages() * 2 / eigenvalue.norm());
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = (stable + unstable) / 2;
      boolean grows = amplification(method, eigenvalue.multiply(Math.copySign(middle, h))) > 1;
      unstable = grows ? middle : unstable;
      stable = grows ? stable : middle;
    }
    return unstable;
  }

  private static String shown(double number) {
    return Ball.exactly(number).toDecimal(3);
  }
}
