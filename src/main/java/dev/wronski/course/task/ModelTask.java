package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.notation.model.TypedModel;
import dev.wronski.problem.Condition;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.exercise.ModelSteps;
import dev.wronski.verify.model.ModelKey;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The equations and conditions of a word problem. Any equivalent ones are right. */
final class ModelTask extends Task {
  private final Roundings roundings;

  ModelTask(Given given) {
    super(given);
    roundings = new Roundings(given, general().variable());
  }

  @Override
  public Sentence instruction() {
    return Sentence.of(
        "Set up the {}.",
        general().conditions().isEmpty()
            ? "differential " + (general().unknowns().size() == 1 ? "equation" : "equations")
            : general().conditionPoints().size() > 1
                    && general().conditions().size() <= general().order()
                ? "boundary value problem"
                : "initial value problem");
  }

  @Override
  public Optional<Sentence> demand() {
    GeneralProblem problem = general();
    List<Expr> functions =
        problem.symbols().stream()
            .map(unknown -> new Condition.Value(unknown, problem.variable()).expression())
            .toList();
    return roundings.after(
        Optional.of(
            Sentence.of(
                "Write {} for {}{}.{}",
                functions.size() == 1 ? "one equation" : "a system",
                functions,
                problem.conditions().isEmpty() ? "" : ", with every condition that is given",
                problem.parameters().isEmpty()
                    ? ""
                    : Sentence.of(
                        " Use the {} {}{}.",
                        problem.parameters().size() == 1 ? "constant" : "constants",
                        List.copyOf(problem.parameters()),
                        problem.assumptions().isEmpty()
                            ? ""
                            : Sentence.of(", where {}", problem.assumptions())))));
  }

  @Override
  Optional<Premise> premise(String answer) {
    return TypedModel.read(answer, general()).usual().asProblem(general()).map(Premise.Model::new);
  }

  private BestReading<TypedModel> readings(String answer) {
    return new BestReading<>(
        TypedModel.read(answer, general()), UnaryOperator.identity(), TypedModel::readAs);
  }

  @Override
  Prose.Formula reading(String answer) {
    return readings(answer).readAs();
  }

  @Override
  Key solve() {
    GeneralProblem problem = general();
    List<Condition> conditions =
        problem.conditions().stream().filter(condition -> !condition.bounded()).toList();
    TypedModel model =
        new TypedModel(problem.equations(), conditions, system().orElseThrow().decimals(), false);
    List<Sentence.Formula> lines =
        Stream.concat(problem.equations().stream(), conditions.stream().map(Condition::equation))
            .map(Sentence.Formula::of)
            .toList();
    return new Key(
        new Solution(
            new ModelSteps(problem).steps(),
            List.of(new Step(Sentence.of("The model"), lines)),
            List.of(Sentence.of("Any equivalent form is right.")),
            Sentence.of("The model is the one that the sheet states."),
            model.readAs(Notation.PLAIN)),
        answer -> readings(answer).mark(new ModelKey(problem, roundings.in(answer))::with));
  }
}
