package dev.wronski.solve.equilibria.result;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.util.List;
import java.util.Optional;

/**
 * How the equilibria depend on the only parameter.
 *
 * @param values the critical values, ascending
 * @param ranges the open intervals that they leave, ascending
 * @param isComplete whether it is proved that nothing changes within a range
 */
public record Bifurcations(
    Symbol parameter,
    List<CriticalValue> values,
    List<ParameterRange> ranges,
    boolean isComplete,
    List<Step> steps) {
  /** What happens at a critical value. */
  public enum Change {
    SADDLE_NODE("saddle-node"),
    TRANSCRITICAL("transcritical"),
    PITCHFORK("pitchfork"),
    HOPF("Hopf"),
    NODE_SPIRAL("node-spiral"),
    OTHER("other");

    private final String word;

    Change(String word) {
      this.word = word;
    }

    /** The word used in output. */
    public String word() {
      return word;
    }
  }

  /**
   * A value at which the number, a kind or a stability changes.
   *
   * @param isExact if not, the value is a fraction that agrees with the true one to 30 digits
   * @param equilibria those at the value itself, if they were found
   */
  public record CriticalValue(
      Expr value,
      boolean isExact,
      Change change,
      Sentence description,
      Optional<Equilibria> equilibria) {}

  /** An interval of the parameter, with the equilibria at a value inside it. */
  public record ParameterRange(Interval interval, Rational sample, Equilibria equilibria) {}

  public Bifurcations {
    values = List.copyOf(values);
    ranges = List.copyOf(ranges);
    steps = List.copyOf(steps);
  }

  /**
   * Where the equilibria of a range are known to be as at its sample: all over it, or only there.
   */
  public Interval established(ParameterRange range) {
    return isComplete ? range.interval() : Interval.between(range.sample(), range.sample());
  }
}
