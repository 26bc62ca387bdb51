package dev.wronski.solve.system.eigen;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.JordanChain;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.Equation;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.linear.Roots;
import dev.wronski.solve.linear.Surd;
import dev.wronski.solve.system.OdeSystem;
import dev.wronski.solve.system.StateEquation;
import dev.wronski.solve.system.SystemMethod;
import dev.wronski.solve.system.SystemSolution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Coupled springs without damping, X'' = AX + f. An eigenvector of A with the eigenvalue −ω² is a
 * shape in which all the masses swing at the frequency ω.
 *
 * <p>Example: x'' = −2x + y, y'' = x − 2y has the mode (1, 1) with ω = 1, and (1, −1) with ω = √3.
 */
final class NormalModes implements SystemMethod {
  @Override
  public String name() {
    return "normal-modes";
  }

  @Override
  public Optional<Plan> recognise(OdeSystem system) {
    return system
        .withConstantMatrix()
        .filter(
            equation ->
                system.problem().unknowns().stream().allMatch(unknown -> unknown.order() == 2))
        .filter(equation -> accelerationsBy(equation, 1).isZero())
        .map(equation -> sheet -> solve(new MatrixProblem(equation, sheet)));
  }

  /** How the second derivatives depend on the unknowns (0), or on their first derivatives (1). */
  private static Matrix<Expr> accelerationsBy(StateEquation equation, int derivative) {
    int n = equation.size() / 2;
    return Matrix.of(
        equation.matrix().field(),
        n,
        n,
        (i, j) -> equation.matrix().get(2 * i + 1, 2 * j + derivative));
  }

  /**
   * The shape and the two motions of a mode.
   *
   * @param dual the row that gives this mode's share of a vector
   * @param wronskian that of the two motions
   */
  private record Mode(
      List<Expr> shape, Supplier<List<Expr>> dual, List<Expr> motions, Expr wronskian) {}

  private static SystemSolution solve(MatrixProblem problem) {
    StateEquation equation = problem.equation();
    Symbol t = equation.variable();
    Matrix<Expr> matrix = accelerationsBy(equation, 0);
    List<Expr> forcing =
        IntStream.range(0, matrix.width())
            .mapToObj(i -> equation.forcing().get(2 * i + 1))
            .toList();
    problem.writeInMatrixForm(equation.form().problem().symbols(), 2, matrix, forcing);
    // The lowest frequency belongs to the highest eigenvalue.
    Eigensystem system = Eigensystem.of(matrix, problem.sheet().assumptions()).reversed();
    if (system.spaces().stream()
        .anyMatch(
            space ->
                space.isDefective() || !space.value().isReal() || space.number().has(Constant.I))) {
      throw new DeadEndException("the matrix has too few real eigenvectors for normal modes");
    }
    explainModes(problem);
    new EigenSteps(problem.letters(), problem.sheet()).explain(system);
    List<Mode> modes =
        system.spaces().stream().flatMap(space -> modes(space, problem).stream()).toList();
    FundamentalSet set =
        new FundamentalSet(
            modes.stream()
                .flatMap(
                    mode ->
                        mode.motions().stream()
                            .map(
                                motion ->
                                    new VectorSolution(
                                        ONE, state(Columns.times(motion, mode.shape()), t))))
                .toList(),
            new Once<>(() -> modes.stream().flatMap(mode -> inverseRows(mode, t)).toList()));
    List<Expr> particular =
        equation.isHomogeneous()
            ? equation.forcing()
            : UndeterminedVectors.of(matrix, 2, forcing, t)
                .map(trial -> state(trial.solve(problem.letters(), problem.sheet()), t))
                .orElseGet(() -> problem.byVariation(set));
    return problem.general(set, particular);
  }

  private static void explainModes(MatrixProblem problem) {
    VectorLetters letters = problem.letters();
    Symbol omega = problem.sheet().letter("omega", "nu", "Omega");
    Expr wave = Call.asGiven(COS, new Product(List.of(omega, problem.equation().variable())));
    problem
        .sheet()
        .explain(
            "Look for normal modes, in which all the unknowns swing together. Such a motion {} is a"
                + " solution of {} if {} is an eigenvector of {} with the eigenvalue {}.",
            new Product(List.of(wave, letters.vector())),
            new Equation(
                letters.state().withPrimes(2),
                new Product(List.of(letters.matrix(), letters.state()))),
            letters.vector(),
            letters.matrix(),
            new Equation(letters.eigenvalue(), omega.pow(2).negate()));
  }

  private static List<Mode> modes(Eigenspace space, MatrixProblem problem) {
    Worksheet sheet = problem.sheet();
    Expr value = space.number();
    int sign = new Roots(sheet.assumptions()).sign(value);
    Expr root = Surd.squareRoot(Expansion.of(value.times(sign)));
    Expr angle = VectorSolution.times(root, problem.time());
    List<Expr> motions =
        sign < 0
            ? List.of(COS.of(angle), SIN.of(angle))
            : sign == 0
                ? List.of(ONE, problem.time())
                : List.of(EXP.of(angle.negate()), EXP.of(angle));
    Equation eigenvalue = new Equation(problem.letters().eigenvalue(), value);
    Worksheet.Entry step =
        sign < 0
            ? sheet.explain("For {}, the mode oscillates with the frequency {}.", eigenvalue, root)
            : sheet.explain(
                sign == 0
                    ? "For {}, there is no restoring force, and the mode moves uniformly."
                    : "For {}, which is positive, the mode decays or grows.",
                eigenvalue);
    List<Mode> modes = new ArrayList<>();
    for (JordanChain<Expr> chain : space.chains()) {
      int place = modes.size();
      modes.add(
          new Mode(
              chain.eigenvector(),
              () -> space.duals().get().get(place).eigenvector(),
              motions,
              sign == 0 ? ONE : sign < 0 ? root : root.times(2)));
      motions.forEach(
          motion ->
              step.show(
                  problem.nameSolution(), new VectorSolution(motion, chain.eigenvector()).shown()));
    }
    return modes;
  }

  /** Each position, followed by its velocity. */
  private static List<Expr> state(List<Expr> positions, Symbol t) {
    return positions.stream()
        .flatMap(position -> Stream.of(position, position.derivative(t)))
        .toList();
  }

  /** The inverse of [[p, q], [p', q']] is [[q', −q], [−p', p]] over the Wronskian. */
  private static Stream<VectorSolution> inverseRows(Mode mode, Symbol t) {
    return Stream.of(mode.motions().get(1), mode.motions().get(0).negate())
        .map(
            other ->
                mode.dual().get().stream()
                    .flatMap(
                        share ->
                            Stream.of(
                                share.times(other.derivative(t)), share.times(other).negate()))
                    .toList())
        .map(row -> new VectorSolution(mode.wronskian().pow(-1), row));
  }
}
