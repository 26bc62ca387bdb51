package dev.wronski.verify.sampling;

import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import java.util.function.IntFunction;

/** What one evaluation says about a quantity that should be zero. */
public record Probe(Outcome outcome, Complex value, boolean conventional) {
  public enum Outcome {
    /** The enclosure holds zero and is small enough to mean it. */
    VANISHES,
    /** The enclosure excludes zero. */
    DIFFERS,
    /** The enclosure holds zero, but the precision allowed cannot make it small enough. */
    BLURRED,
    NOT_REAL,
    SINGULAR
  }

  /** Evaluates the quantity at rising precision, up to a limit, until that decides something. */
  public static Probe of(
      IntFunction<Evaluation> at,
      java.util.function.Function<Evaluation, Complex> quantity,
      int mostBits) {
    int precision = Setting.PRECISION;

    while (true) {
      try {
        Evaluation evaluation = at.apply(precision);
        Complex value = quantity.apply(evaluation);
        boolean conventional = evaluation.scale().tookOddRootOfNegative();
        if (!value.containsZero()) {
          return new Probe(Outcome.DIFFERS, value, conventional);
        }
        long deficit = evaluation.scale().deficit(value);
        if (deficit == 0 || evaluation.scale().wasCutShort() || precision + deficit > mostBits) {
          return new Probe(deficit == 0 ? Outcome.VANISHES : Outcome.BLURRED, value, conventional);
        }
        precision = (int) ((precision + deficit + 95) / 64 * 64);
      } catch (NotRealException outside) {
        return new Probe(Outcome.NOT_REAL, Complex.ZERO, false);
      } catch (IndeterminateException tooClose) {
        if (precision * 8 > mostBits) {
          return new Probe(Outcome.SINGULAR, Complex.ZERO, false);
        }
        precision *= 4;
      }
    }
  }

  public boolean is(Outcome wanted) {
    return outcome == wanted;
  }

  /** Whether the quantity had a value at all. */
  public boolean isDefined() {
    return !is(Outcome.NOT_REAL) && !is(Outcome.SINGULAR);
  }
}
