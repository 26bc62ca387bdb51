package dev.wronski.solve.system.eigen;

import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.Equation;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.system.NumberedRoots;
import dev.wronski.solve.system.StateEquation;
import dev.wronski.solve.system.SystemSolution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A linear system on the worksheet, from its matrix form to its general solution. */
public final class MatrixProblem {
  private final StateEquation equation;
  private final Worksheet sheet;
  private final VectorLetters letters;
  private final Symbol t;

  /** The names under which the solutions of the homogeneous system have been shown. */
  private final List<Symbol> solutionNames = new ArrayList<>();

  public MatrixProblem(StateEquation equation, Worksheet sheet) {
    this.equation = equation;
    this.sheet = sheet;
    this.letters = VectorLetters.on(sheet);
    this.t = equation.variable();
    equation
        .form()
        .steps()
        .forEach(step -> sheet.step(step.explanation(), step.formulas().toArray(Formula[]::new)));
    sheet
        .assumptions()
        .assumeDefined(equation.form().divisor().pow(-1), equation.form().problem().parameters());
  }

  StateEquation equation() {
    return equation;
  }

  Worksheet sheet() {
    return sheet;
  }

  VectorLetters letters() {
    return letters;
  }

  Symbol nameSolution() {
    Symbol name = VectorLetters.next(letters.state(), sheet);
    solutionNames.add(name);
    return name;
  }

  /** Where the conditions are given, if that is at one point, and else 0. */
  Expr start() {
    List<Expr> points = equation.form().problem().conditionPoints();
    return points.size() == 1 ? points.get(0) : ZERO;
  }

  /** The time since the start. Solutions that are written in it are simple at the start. */
  Expr time() {
    return t.minus(start());
  }

  /** Writes down X' = AX + f, or X'' = AX + f. */
  void writeInMatrixForm(List<Symbol> names, int order, Matrix<Expr> matrix, List<Expr> forcing) {
    Symbol x = letters.state();
    Expr right = new Product(List.of(letters.matrix(), x));
    List<Equation> parts =
        new ArrayList<>(
            List.of(
                new Equation(x, Tuple.column(names)),
                new Equation(letters.matrix(), Tuple.matrix(matrix.rows()))));
    if (!Columns.isZero(forcing)) {
      right = new Sum(List.of(right, letters.forcing()));
      parts.add(new Equation(letters.forcing(), Tuple.column(forcing)));
    }
    sheet
        .explain("Write the system as {}, with", new Equation(x.withPrimes(order), right))
        .show(parts);
  }

  /** The steps from the matrix form to the solutions of X' = AX. */
  FundamentalSet byEigenvalues() {
    writeInMatrixForm(equation.form().state(), 1, equation.matrix(), equation.forcing());
    return new EigenSteps(letters, sheet)
        .fundamentalSet(equation.matrix(), time(), this::nameSolution);
  }

  /** A particular solution by the usual method, as a formula for each entry of the state. */
  List<Expr> particular(FundamentalSet set) {
    if (equation.isHomogeneous()) {
      return equation.forcing();
    }
    return UndeterminedVectors.of(equation.matrix(), 1, equation.forcing(), t)
        .map(trial -> trial.solve(letters, sheet))
        .orElseGet(() -> byVariation(set));
  }

  /** A particular solution for any forcing, as a formula for each entry of the state. */
  public List<Expr> byVariation(FundamentalSet set) {
    return new VaryingParameters(this, set).particular();
  }

  /** The last step: any combination of the solutions, plus the particular one. */
  public SystemSolution general(FundamentalSet set, List<Expr> particular) {
    List<List<Expr>> columns = set.members().stream().map(VectorSolution::entries).toList();
    SystemSolution general =
        combination(columns, particular, constants -> superposition(constants, particular));
    return withConstants(general, columns, particular, set::inverseRows);
  }

  /**
   * Elimination cannot tell a sum of numbered roots from zero, so with such roots the constants are
   * taken from Φ⁻¹(X − Xₚ) at the start.
   *
   * @param inverse the rows of the inverse of the matrix with these columns, at the start at least
   */
  SystemSolution withConstants(
      SystemSolution general,
      List<List<Expr>> columns,
      List<Expr> particular,
      Supplier<List<List<Expr>>> inverse) {
    Optional<FirstOrderForm.Start> start = equation.form().start();
    if (start.isEmpty()
        || columns.stream().flatMap(List::stream).noneMatch(entry -> entry.calls(POLYROOT))) {
      return general;
    }
    UnaryOperator<Expr> atStart = formula -> formula.substitute(t, start.get().point());
    List<Expr> gap =
        Columns.sum(
            start.get().values(), Columns.map(particular, entry -> atStart.apply(entry).negate()));
    List<Symbol> constants =
        sheet
            .constants()
            .subList(sheet.constants().size() - columns.size(), sheet.constants().size());
    Map<Symbol, Expr> values = new LinkedHashMap<>();
    inverse
        .get()
        .forEach(
            row ->
                values.put(
                    constants.get(values.size()),
                    NumberedRoots.reduced(Columns.dot(Columns.map(row, atStart), gap))));
    return general.withConstants(values);
  }

  private Sentence superposition(List<Symbol> constants, List<Expr> particular) {
    if (solutionNames.size() != constants.size()) {
      return Sentence.of(
          "The general solution is any combination of these solutions{}.", plus(particular));
    }
    List<Expr> terms = new ArrayList<>();
    IntStream.range(0, constants.size())
        .forEach(k -> terms.add(new Product(List.of(constants.get(k), solutionNames.get(k)))));
    if (!Columns.isZero(particular)) {
      terms.add(letters.particular());
    }
    return Sentence.of(
        "The general solution is {}. In components,",
        new Equation(letters.state(), Sum.asGiven(terms)));
  }

  /** The clause that adds the particular solution, if there is one. */
  Sentence plus(List<Expr> particular) {
    return Columns.isZero(particular)
        ? Sentence.of("")
        : Sentence.of(", plus {}", letters.particular());
  }

  SystemSolution combination(
      List<List<Expr>> columns,
      List<Expr> particular,
      Function<List<Symbol>, Sentence> explanation) {
    List<Symbol> constants = columns.stream().map(column -> sheet.constant()).toList();
    List<List<Expr>> basis = columns.stream().map(equation::unforcedUnknownsFrom).toList();
    List<Expr> offsets = equation.unknownsFrom(particular);
    List<Expr> formulas = new ArrayList<>();
    for (int i = 0; i < offsets.size(); i++) {
      int row = i;
      List<Integer> used =
          IntStream.range(0, basis.size())
              .filter(k -> !basis.get(k).get(row).isZero())
              .boxed()
              .toList();
      formulas.add(
          Layout.superposition(
              used.stream().map(constants::get).toList(),
              used.stream().map(k -> basis.get(k).get(row)).toList(),
              offsets.get(i),
              t));
    }
    sheet
        .explain("{}", explanation.apply(constants))
        .show(Equations.paired(equation.form().problem().symbols(), formulas));
    return SystemSolution.general(formulas);
  }
}
