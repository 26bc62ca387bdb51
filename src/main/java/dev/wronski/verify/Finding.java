package dev.wronski.verify;

import dev.wronski.algebra.Rational;
import dev.wronski.api.Internal;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the verifier found. */
public sealed interface Finding {

  /** The claim holds; the remarks name any range to which that is confined. */
  record Holds(Evidence evidence, List<Sentence> remarks) implements Finding {
    @Internal
    public static Holds of(Evidence evidence) {
      return new Holds(evidence, List.of());
    }

    /** Both claims together. */
    public Holds and(Holds other) {
      return new Holds(
          evidence.and(other.evidence),
          Stream.concat(remarks.stream(), other.remarks.stream()).distinct().toList());
    }
  }

  /** The claim is false. Putting the fault into words takes work, which is done on request. */
  record Fault(Reason reason, Evidence evidence, Explanation explanation) implements Finding {}

  /** Neither could be shown within the limits. */
  record Open(String why) implements Finding {}

  /** Says what went wrong. */
  interface Explanation {
    /** The feedback for an answer in which these numbers were typed as decimals. */
    List<Sentence> given(Set<Rational> decimals);
  }
}
