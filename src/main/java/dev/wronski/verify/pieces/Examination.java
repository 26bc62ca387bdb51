package dev.wronski.verify.pieces;

import static dev.wronski.verify.pieces.Findings.all;
import static dev.wronski.verify.pieces.Findings.withinLimits;
import static dev.wronski.verify.pieces.Findings.worst;

import dev.wronski.problem.Candidate;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.fourier.FourierCheck;
import dev.wronski.verify.generality.Generality;
import dev.wronski.verify.sampling.Branch;
import dev.wronski.verify.sampling.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * All the tests on an answer whose branches are in smooth pieces, in the order of their reasons.
 *
 * @param constants how many independent constants some branch must have
 * @param countsFamilies whether the branches must hold every family of solutions
 * @param excludesPoles whether the answer must be finite between two boundary points
 */
public record Examination(int constants, boolean countsFamilies, boolean excludesPoles) {
  /** Asks only that the answer solves the equations and meets the conditions. */
  public static final Examination SUBSTITUTION = new Examination(0, true, false);

  /**
   * The finding for an answer, which is cut into pieces first if it or the problem has switches.
   */
  public Finding of(Setting setting, List<Candidate> branches) {
    return withinLimits(
        () ->
            FourierCheck.of(setting.problem, branches)
                .map(series -> series.test(constants))
                .orElseGet(() -> ofFormulas(setting, branches)));
  }

  private Finding ofFormulas(Setting setting, List<Candidate> branches) {
    return Switching.isNeeded(setting.problem, branches)
        ? new Switching(setting, branches, this).finding()
        : ofPieces(
            setting,
            branches.stream().map(branch -> Partition.of(setting.problem, branch)).toList());
  }

  Finding ofPieces(Setting setting, List<Partition> partitions) {
    List<BranchTrial> trials = new ArrayList<>();
    for (Partition partition : partitions) {
      Optional<Branch> branch = Branch.of(setting, partition.answer(), partition.equations());
      if (branch.isEmpty()) {
        return new Finding.Open("it does not give one formula for each unknown on each piece");
      }
      trials.add(new BranchTrial(branch.get(), partition, partitions.size() > 1));
    }
    // A factor such as y² + 1 is passed over. If there is no other, it misses any condition.
    List<BranchTrial> empty = trials.stream().filter(BranchTrial::hasNoCurve).toList();
    if (empty.size() < trials.size()) {
      trials.removeAll(empty);
    } else if (!empty.isEmpty() && setting.problem.conditions().isEmpty()) {
      return withoutCurve(setting);
    }
    List<Supplier<Finding>> tests = new ArrayList<>();
    trials.forEach(trial -> tests.add(trial::curve));
    trials.forEach(trial -> tests.add(trial::residuals));
    tests.add(() -> atPoints(trials));
    trials.forEach(trial -> tests.add(trial::passage));
    tests.add(
        () ->
            Generality.test(
                setting.problem,
                trials.stream().flatMap(trial -> trial.solutions().stream()).toList(),
                constants,
                countsFamilies));
    if (excludesPoles) {
      tests.add(() -> worst(trials, BranchTrial::poles));
    }
    return all(tests, Supplier::get);
  }

  private static Finding withoutCurve(Setting setting) {
    return new Finding.Fault(
        Reason.NOT_A_SOLUTION,
        Evidence.PROVED,
        decimals ->
            List.of(
                Sentence.of(
                    "No curve of real points satisfies your answer, so it does not define {} as a"
                        + " function of {}.",
                    setting.problem.unknowns().get(0).symbol(),
                    setting.x)));
  }

  /** A jump is reported before a missed condition, but one that is undecided does not hide it. */
  private static Finding atPoints(List<BranchTrial> trials) {
    Finding conditions = withinLimits(() -> worst(trials, BranchTrial::conditions));
    Finding continuity = withinLimits(() -> all(trials, BranchTrial::continuity));
    return worst(List.of(continuity, conditions), finding -> finding);
  }
}
