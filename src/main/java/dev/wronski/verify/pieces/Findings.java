package dev.wronski.verify.pieces;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Ways of putting the findings of several tests together. */
public final class Findings {
  private Findings() {}

  /** The first finding that does not hold, after which nothing is tested, or else all together. */
  static <T> Finding all(List<T> items, Function<T, Finding> test) {
    Finding.Holds sofar = Finding.Holds.of(Evidence.PROVED);
    for (T item : items) {
      Finding finding = test.apply(item);
      if (!(finding instanceof Finding.Holds holds)) {
        return finding;
      }
      sofar = sofar.and(holds);
    }
    return sofar;
  }

  /** As {@link #all}, but an open finding does not hide a later fault. */
  static <T> Finding worst(List<T> items, Function<T, Finding> test) {
    List<Finding> findings = new ArrayList<>();
    for (T item : items) {
      Finding finding = test.apply(item);
      if (finding instanceof Finding.Fault) {
        return finding;
      }
      findings.add(finding);
    }
    return all(findings, finding -> finding);
  }

  /** The finding, or an open one if the test reaches a limit or something undefined. */
  public static Finding withinLimits(Supplier<Finding> test) {
    try {
      return test.get();
    } catch (LimitExceededException limit) {
      return new Finding.Open(requireNonNull(limit.getMessage()));
    } catch (UndefinedException undefined) {
      return new Finding.Open("part of it is undefined");
    }
  }

  /** The finding, with a first sentence that says which part is meant if it is a fault. */
  static Finding naming(Finding finding, Supplier<Sentence> preface) {
    return finding instanceof Finding.Fault fault
        ? new Finding.Fault(
            fault.reason(),
            fault.evidence(),
            decimals ->
                Stream.concat(
                        Stream.of(preface.get()), fault.explanation().given(decimals).stream())
                    .toList())
        : finding;
  }

  /** The finding, with one more remark if it holds. */
  static Finding remarking(Finding finding, Sentence remark) {
    return finding instanceof Finding.Holds holds
        ? holds.and(new Finding.Holds(Evidence.PROVED, List.of(remark)))
        : finding;
  }

  static Finding refuted(Sentence why) {
    return new Finding.Fault(Reason.NOT_A_SOLUTION, Evidence.REFUTED, decimals -> List.of(why));
  }
}
