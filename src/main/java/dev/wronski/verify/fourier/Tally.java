package dev.wronski.verify.fourier;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Gathers the evidence that several quantities vanish. The first that does not decides. */
final class Tally {
  private Evidence evidence = Evidence.TESTED;
  private Optional<Supplier<Sentence>> complaint = Optional.empty();

  void add(Evidence vanishes, Supplier<Sentence> otherwise) {
    if (vanishes != Evidence.REFUTED) {
      evidence = evidence.and(vanishes);
    } else if (!isRefuted()) {
      complaint = Optional.of(otherwise);
    }
  }

  boolean isRefuted() {
    return complaint.isPresent();
  }

  Finding finding(Reason reason) {
    return complaint
        .<Finding>map(words -> fault(reason, words))
        .orElse(
            evidence == Evidence.UNDECIDED
                ? new Finding.Open(
                    "a coefficient or a value of its series could not be evaluated closely enough")
                : Finding.Holds.of(evidence));
  }

  static Finding fault(Reason reason, Supplier<Sentence> words) {
    return new Finding.Fault(reason, Evidence.REFUTED, decimals -> List.of(words.get()));
  }

  /** The complaint that waves of one frequency are left over. */
  static Sentence unbalanced(Amplitudes left, Expr angle, Expr envelope) {
    List<Expr> modes = new ArrayList<>();
    if (Vanishing.of(left.cos()) == Evidence.REFUTED) {
      modes.add(envelope.times(COS.of(angle)));
    }
    if (Vanishing.of(left.sin()) == Evidence.REFUTED) {
      modes.add(envelope.times(SIN.of(angle)));
    }
    return Sentence.of(
        "When your series is substituted term by term, the {} on the two sides of the equation"
            + " differ.",
        modes.equals(List.of(ONE))
            ? Sentence.of("constant terms")
            : Sentence.of("coefficients of {}", modes));
  }
}
