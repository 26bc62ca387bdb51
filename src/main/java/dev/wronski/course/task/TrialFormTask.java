package dev.wronski.course.task;

import dev.wronski.notation.linear.TrialText;
import dev.wronski.notation.statement.FormulaList;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.linear.TrialForm;
import dev.wronski.solve.quantity.SolutionStructure;
import dev.wronski.verify.linear.TrialSpace;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The form of a particular solution for the method of undetermined coefficients. */
final class TrialFormTask extends ReadingTask<FormulaList> {
  TrialFormTask(Given given) {
    super(given);
    linear(TaskKind.TRIAL_FORM);
  }

  @Override
  public Sentence instruction() {
    return Sentence.of(
        "Write down the form of a particular solution for the method of undetermined"
            + " coefficients.");
  }

  @Override
  public Optional<Sentence> demand() {
    return Optional.of(
        Sentence.of(
            "Use a letter for each coefficient, and do not find them. Leave out terms that solve"
                + " the homogeneous equation."));
  }

  @Override
  BestReading<FormulaList> read(String answer) {
    return new BestReading<>(
        TrialText.read(answer, general()), UnaryOperator.identity(), FormulaList::readAs);
  }

  @Override
  Key solve() {
    Problem problem = equation().withoutConditions();
    TrialForm form =
        computed(() -> TrialForm.of(problem))
            .orElseThrow(
                () ->
                    TaskException.at(
                        "problem",
                        "The task 'trial-form' takes constant coefficients, and a right side made"
                            + " of polynomials, exponentials, sines and cosines."));
    TrialSpace space = new TrialSpace(problem, form.members(), form.basis());
    List<Sentence.Formula> answer =
        SolutionStructure.named(general(), "p", List.of(form.written()));
    return new Key(
        new Solution(
            form.steps(),
            List.of(new Step(Sentence.of("Trial form"), answer)),
            List.of(),
            confirmed(
                "Exactly one function of this form solves the equation",
                computed(space::holdsASolution) ? Evidence.TESTED : Evidence.UNDECIDED),
            typed(answer)),
        marking(typed -> space.with(typed.formulas())));
  }
}
