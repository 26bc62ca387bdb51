package dev.wronski.solve.conditions;

import dev.wronski.problem.Assumption;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Premises;
import dev.wronski.solve.Assumptions;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Verifies a result under the signs that its work has assumed. The methods simplify as a textbook
 * does, as if every letter were positive, so that √(R²) is R. Where a result needs that, it becomes
 * a stated assumption.
 */
public record TacitSigns(GeneralProblem problem, Assumptions assumptions) {
  /** The finding of a test. If it holds only for positive letters, those it needs are assumed. */
  public Finding finding(Function<Verifier, Finding> test) {
    Finding finding = test.apply(under(List.of()));
    List<Assumption> signs = finding instanceof Finding.Fault ? usual() : List.of();
    if (signs.isEmpty() || !(test.apply(under(signs)) instanceof Finding.Holds holds)) {
      return finding;
    }
    List<Assumption> needed = new ArrayList<>(signs);
    Finding.Holds fewest = holds;
    for (Assumption sign : signs) {
      List<Assumption> others = needed.stream().filter(other -> !other.equals(sign)).toList();
      if (test.apply(under(others)) instanceof Finding.Holds without) {
        needed.remove(sign);
        fewest = without;
      }
    }
    needed.forEach(assumptions::include);
    return fewest;
  }

  /** That each parameter of unknown sign is positive. */
  List<Assumption> usual() {
    Premises known = assumptions.premises();
    return problem.parameters().stream()
        .filter(parameter -> known.sign(parameter) == 0)
        .map(parameter -> new Assumption(parameter, 1))
        .toList();
  }

  /** The verifier under these signs and those that the method assumed. */
  public Verifier under(List<Assumption> signs) {
    GeneralProblem asked = problem;
    for (Assumption sign : Stream.concat(assumptions.made().stream(), signs.stream()).toList()) {
      if (sign.sign() != 0 && problem.parameters().containsAll(sign.quantity().symbols())) {
        asked = asked.assuming(sign.formula());
      }
    }
    return new Verifier(asked);
  }
}
