package dev.wronski.numeric.special;

import static dev.wronski.algebra.Function.GAMMA;

import dev.wronski.algebra.Function;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.IndeterminateException;
import java.util.List;

/**
 * The special functions of complex balls, with the conventions of mpmath. A value that is real for
 * real arguments comes out with {@link Complex#isReal} true.
 *
 * <p>Cancellation in a series is covered by raising the precision inside. That cannot make up for
 * the radius of a parameter: an inexact Bessel order, or an inexact operand of {@link #hyper},
 * costs as many bits as cancel.
 */
public final class SpecialFunctions {
  private static final int GUARD_BITS = 16;
  private static final int MAX_PRECISION = 1 << 14;

  private SpecialFunctions() {}

  /**
   * The function at its arguments, which for a Bessel function are the order and then z, and for
   * Tricomi's U are a, b and z.
   *
   * @throws IllegalArgumentException if the function is not one of the special functions
   */
  public static Complex value(Function function, List<Complex> arguments, int prec) {
    if (arguments.size() != function.arity()) {
      throw new IllegalArgumentException(
          function.spelling() + " takes " + function.arity() + " arguments");
    }
    int work = guarded(prec);
    Complex z = arguments.get(arguments.size() - 1);
    Complex value =
        switch (function) {
          case ERF -> ErrorFunctions.erf(z, work);
          case ERFI -> ErrorFunctions.erfi(z, work);
          case FRESNEL_S -> ErrorFunctions.fresnel(/* sine= */ true, z, work);
          case FRESNEL_C -> ErrorFunctions.fresnel(/* sine= */ false, z, work);
          case EI -> ExponentialIntegrals.ei(z, work);
          case SI -> ExponentialIntegrals.si(z, work);
          case CI -> ExponentialIntegrals.ci(z, work);
          case SHI -> ExponentialIntegrals.shi(z, work);
          case CHI -> ExponentialIntegrals.chi(z, work);
          case LAMBERT_W -> LambertW.value(z, work);
          case GAMMA -> Gamma.value(z, work);
          case AIRY_AI -> Airy.AI.value(z, work);
          case AIRY_BI -> Airy.BI.value(z, work);
          case AIRY_AI_PRIME -> Airy.AI.derivative(z, work);
          case AIRY_BI_PRIME -> Airy.BI.derivative(z, work);
          case BESSEL_J -> Bessel.J.value(arguments.get(0), z, work);
          case BESSEL_Y -> Bessel.Y.value(arguments.get(0), z, work);
          case BESSEL_I -> Bessel.I.value(arguments.get(0), z, work);
          case BESSEL_K -> Bessel.K.value(arguments.get(0), z, work);
          case HYPER_U -> new Tricomi(arguments.get(0), arguments.get(1), z).value(work);
          default ->
              throw new IllegalArgumentException(
                  function.spelling() + " is not a special function");
        };
    return value.round(prec);
  }

  /** The function pFq(upper; lower; z). */
  public static Complex hyper(List<Complex> upper, List<Complex> lower, Complex z, int prec) {
    return Hypergeometric.value(upper, lower, z, guarded(prec)).round(prec);
  }

  /** Euler's constant γ. */
  public static Ball eulerGamma(int prec) {
    return Gamma.eulersConstant(prec);
  }

  private static int guarded(int prec) {
    if (prec > MAX_PRECISION) {
      throw new IndeterminateException("a special function is needed to too many digits");
    }
    return prec + GUARD_BITS;
  }
}
