package dev.wronski.solve.system.eigen;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GIVEN;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.system.OdeSystem;
import dev.wronski.solve.system.SystemMethod;
import dev.wronski.solve.system.SystemSolution;
import java.util.List;
import java.util.Optional;

/**
 * X' = AX has the solution X = e^(At)C, where C holds the initial values, and e^(At) = Φ(t)Φ(0)⁻¹
 * for any fundamental matrix Φ.
 *
 * <p>Example: A = [[2, 1], [0, 2]] has e^(At) = e^(2t) [[1, t], [0, 1]].
 */
final class MatrixExponential implements SystemMethod {
  @Override
  public String name() {
    return "matrix-exponential";
  }

  @Override
  public Optional<Plan> recognise(OdeSystem system) {
    return system
        .withConstantMatrix()
        .map(equation -> sheet -> solve(new MatrixProblem(equation, sheet)));
  }

  private static SystemSolution solve(MatrixProblem problem) {
    Worksheet sheet = problem.sheet();
    Symbol t = problem.equation().variable();
    Expr start = problem.start();
    FundamentalSet set = problem.byEigenvalues();
    Symbol phi = problem.letters().fundamental();
    Expr now = Call.asGiven(GIVEN, phi, t);
    Expr undone = VectorLetters.inverse(Call.asGiven(GIVEN, phi, start));
    sheet
        .explain(
            "These solutions are the columns of a fundamental matrix. Invert it at {}.",
            new Equation(t, start))
        .show(now, Tuple.matrix(set.rows()))
        .show(
            undone,
            Tuple.matrix(
                set.inverseRows().stream()
                    .map(row -> Columns.map(row, entry -> Expansion.of(entry.substitute(t, start))))
                    .toList()));
    List<List<Expr>> columns =
        set.fromUnitVectors(t, start).stream()
            .map(column -> Columns.map(column, entry -> Layout.tidy(entry, t)))
            .toList();
    Expr exponential =
        Call.asGiven(EXP, new Product(List.of(problem.letters().matrix(), problem.time())));
    sheet.step(
        "Their product is the matrix exponential.",
        Formula.equal(
            exponential,
            new Product(List.of(now, undone)),
            Tuple.matrix(Matrix.ofColumns(Arithmetic.expressions(), columns).rows())));
    List<List<Expr>> canonical =
        columns.stream().map(column -> Columns.map(column, Expr::canonical)).toList();
    List<Expr> particular = problem.particular(set);
    SystemSolution general =
        problem.combination(
            canonical,
            particular,
            constants ->
                Sentence.of(
                    "The general solution is {} times a constant vector{}.",
                    exponential,
                    problem.plus(particular)));
    return problem.withConstants(
        general,
        canonical,
        particular,
        () -> Matrix.identity(Arithmetic.expressions(), columns.size()).rows());
  }
}
