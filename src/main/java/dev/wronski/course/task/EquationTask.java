package dev.wronski.course.task;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Once;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.notation.model.TypedModel;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.linear.LeastEquation;
import dev.wronski.solve.quantity.GivenSolutions;
import dev.wronski.solve.working.Written;
import dev.wronski.verify.linear.EquationKey;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The linear homogeneous equation of least order that has given solutions. */
final class EquationTask extends ReadingTask<TypedModel> {
  static final TaskKey CONSTANT = TaskKey.of("constant-coefficients", TaskKey.Form.FLAG);

  private final ListedFunctions functions;
  private final boolean isConstant;
  private final Symbol y = Symbol.of("y");
  private final GivenSolutions solutions;
  private final Supplier<LeastEquation> least = new Once<>(this::least);

  EquationTask(Given given) {
    super(given);
    functions = ListedFunctions.of(given);
    isConstant = given.flag(CONSTANT.name()).orElse(false);
    solutions =
        GivenSolutions.of(functions.formulas(), functions.span())
            .filter(
                found ->
                    found.members().size() <= ListedFunctions.MOST
                        && !new Tuple(found.members()).has(y))
            .orElseThrow(
                () ->
                    TaskException.at(
                        "functions",
                        "Give up to "
                            + ListedFunctions.MOST
                            + " solutions in x or t, or a general solution in which each term has a"
                            + " constant such as C1."));
  }

  @Override
  public Sentence instruction() {
    return Sentence.of(
        "Find a linear homogeneous differential equation that has {}.",
        solutions.isGeneral()
            ? "this family of solutions"
            : functions.formulas().size() == 1 ? "this solution" : "these solutions");
  }

  @Override
  public Optional<Sentence> demand() {
    return Optional.of(
        Sentence.of(
            "Give the one of least order{}, for {}.",
            isConstant ? " with real constant coefficients" : "",
            new Condition.Value(y, functions.span().x()).expression()));
  }

  @Override
  public Prose.Formula statement() {
    return solutions.isGeneral()
        ? Prose.Formula.of(Sentence.Formula.equal(y, functions.formulas().get(0)))
        : functions.statement();
  }

  private LeastEquation least() {
    Symbol x = functions.span().x();
    return computed(
            () ->
                LeastEquation.withConstantCoefficients(solutions.members(), y, x)
                    .filter(
                        found -> isConstant || found.equation().order() == solutions.basis().size())
                    .or(
                        () ->
                            isConstant
                                ? Optional.empty()
                                : Optional.of(LeastEquation.of(solutions.basis(), y, x))))
        .filter(found -> found.equation().order() > 0)
        .orElseThrow(
            () ->
                TaskException.at(
                    "functions",
                    "Constant coefficients need solutions other than 0 that are made of"
                        + " polynomials, exponentials, sines and cosines."));
  }

  private Problem asked() {
    return new Problem(
            new Equation(Written.leftSide(least.get().equation(), y), ZERO),
            y,
            functions.span().x(),
            List.of())
        .on(functions.span().range());
  }

  @Override
  BestReading<TypedModel> read(String answer) {
    return new BestReading<>(
        TypedModel.read(answer, asked().general()), UnaryOperator.identity(), TypedModel::readAs);
  }

  @Override
  Key solve() {
    Equation equation = asked().equation();
    EquationKey key = new EquationKey(asked(), solutions.members());
    return new Key(
        new Solution(
            least.get().steps(),
            List.of(Step.of(Sentence.of("The equation"), Sentence.Formula.of(equation))),
            List.of(Sentence.of("Any multiple of it is right too.")),
            confirmed(
                "Each function was substituted",
                computed(() -> key.missedBy(least.get().equation())).isEmpty()
                    ? Evidence.TESTED
                    : Evidence.UNDECIDED),
            Notation.PLAIN.print(equation)),
        marking(key::with));
  }
}
