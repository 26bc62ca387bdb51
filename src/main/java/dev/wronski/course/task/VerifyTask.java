package dev.wronski.course.task;

import dev.wronski.algebra.Symbol;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.notation.result.FittedValues;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.Constants;
import dev.wronski.solve.exercise.FamilyWorking;
import dev.wronski.solve.form.Equations;
import dev.wronski.verify.Finding;
import dev.wronski.verify.exercise.FamilyKey;
import dev.wronski.verify.identity.Comparison;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The constants for which a given family of solutions meets the conditions. */
final class VerifyTask extends Task {
  private static final int MOST_CONSTANTS = 6;
  static final TaskKey SOLUTION =
      TaskKey.of("solution", TaskKey.Form.FAMILY)
          .required("a family of solutions", "y = C1 e^x + C2 e^(-x)");

  private final Roundings roundings;
  private final List<Equation> family;
  private final List<Symbol> constants;

  VerifyTask(Given given) {
    super(given);
    roundings = new Roundings(given, general().variable());
    family =
        given.formula(SOLUTION.name()).orElseThrow().parts().stream()
            .map(line -> new Equation(line.parts().get(0), line.parts().get(1)))
            .toList();
    constants = Constants.in(family, general());
    boolean isExplicit =
        family.stream()
            .allMatch(line -> general().symbols().stream().anyMatch(line::isExplicitFor));
    if (family.size() != general().unknowns().size() || (!isExplicit && general().order() > 1)) {
      throw TaskException.at(
          SOLUTION.name(),
          "Give one formula for each unknown. A curve is taken only for one equation of the first"
              + " order.");
    } else if (constants.isEmpty() || constants.size() > MOST_CONSTANTS) {
      throw TaskException.at(
          SOLUTION.name(),
          "The family must have from 1 to "
              + MOST_CONSTANTS
              + " constants to fit, such as C1 and C2.");
    } else if (general().conditions().isEmpty()
        || general().conditions().stream().anyMatch(Condition::bounded)) {
      throw TaskException.at(
          "problem",
          "The task 'verify' needs conditions, such as y(0) = 1, to which the constants are"
              + " fitted.");
    }
  }

  @Override
  public Sentence instruction() {
    return Sentence.of(
        "Verify that the given family solves the {}, and fit it to the {}.",
        general().noun(),
        general().conditions().size() == 1 ? "condition" : "conditions");
  }

  @Override
  public Optional<Sentence> demand() {
    return roundings.after(
        Optional.of(
            Sentence.of(
                "The family is {}. Give {}, or the solution with {} put in.",
                family,
                constants,
                constants.size() == 1 ? "it" : "them")));
  }

  private BestReading<FittedValues> readings(String answer) {
    return new BestReading<>(
        FittedValues.read(answer, general(), constants),
        UnaryOperator.identity(),
        FittedValues::readAs);
  }

  @Override
  Prose.Formula reading(String answer) {
    BestReading<FittedValues> typed = readings(answer);
    return typed.readings().usual().formula().map(solving()::reading).orElseGet(typed::readAs);
  }

  private Task solving() {
    return new SolveTask(given, false);
  }

  @Override
  Key solve() {
    FamilyWorking working = new FamilyWorking(general(), family);
    Finding finding = wronski.within(working::verified, Finding.Open::new);
    if (finding instanceof Finding.Fault) {
      throw TaskException.at(
          SOLUTION.name(),
          "This family does not solve the "
              + general().noun()
              + " for all values of its constants.");
    } else if (finding instanceof Finding.Open open) {
      throw TaskException.unsolved("The family could not be verified: " + open.why() + ".");
    }
    FamilyWorking.Fitted fitted = result(wronski.compute(working::fitted));
    FamilyKey key = new FamilyKey(general(), family, fitted.values());
    List<Equation> values = Equations.of(fitted.values());
    return new Key(
        new Solution(
            fitted.steps(),
            List.of(
                part(constants.size() == 1 ? "The constant" : "The constants", values),
                part("The solution", fitted.solution())),
            List.of(),
            Sentence.of("Substituted back: {}.", fitted.evidence().phrase()),
            values.stream().map(Notation.PLAIN::print).collect(Collectors.joining(", "))),
        answer -> mark(readings(answer), typed -> key.with(typed, roundings.in(answer))));
  }

  private static Step part(String heading, List<Equation> equations) {
    return new Step(Sentence.of(heading), equations.stream().map(Sentence.Formula::of).toList());
  }

  private Mark mark(
      BestReading<FittedValues> typed, Function<FittedValues, Comparison> comparison) {
    FittedValues usual = typed.readings().usual();
    if (usual.formula().isEmpty()) {
      return typed.mark(comparison);
    }
    Mark ofFormula = solving().check(usual.formula().get());
    if (usual.values().size() == constants.size()
        && typed.mark(comparison).verdict() != ofFormula.verdict()) {
      return Mark.of(Comparison.undecided("its values and its formula are not marked alike"));
    }
    // The question gives the family, so a solution that misses a condition shows no work.
    return new Mark(
        ofFormula.verdict(),
        ofFormula
            .mistake()
            .map(mistake -> mistake == Mistake.ROUNDED ? mistake : Mistake.WRONG_ANSWER),
        ofFormula.readAs(),
        ofFormula.feedback());
  }
}
