package dev.wronski.solve.linear;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Preference;
import dev.wronski.solve.Superposition;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.working.Written;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Constant coefficients, with forcing made of polynomials, exponentials, sines and cosines. Put the
 * {@link TrialForm} into the equation, and equate coefficients. Example: y'' + y = x + cos x has y
 * = C1 cos x + C2 sin x + x + (x sin x)/2.
 */
final class UndeterminedCoefficients implements Method {
  /** A substitution that takes more ink than this is shown only with its terms collected. */
  private static final int LONGEST_LINE = 160;

  @Override
  public String name() {
    return Preference.UNDETERMINED_COEFFICIENTS;
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return ForcedEquation.of(ode).map(equation -> sheet -> solve(ode, equation, sheet));
  }

  @Override
  public List<Method> whenPreferred() {
    return List.of(new DirectIntegration(), new Unforced(), this);
  }

  /** With no right side there are no coefficients to determine, so the method has another name. */
  private static final class Unforced implements Method {
    @Override
    public String name() {
      return "characteristic-equation";
    }

    @Override
    public Optional<Plan> recognise(Ode ode) {
      return ForcedEquation.of(ode)
          .filter(equation -> equation.linear().isHomogeneous())
          .map(equation -> sheet -> solve(ode, equation, sheet));
    }
  }

  private static GeneralSolution solve(Ode ode, ForcedEquation equation, Worksheet sheet) {
    List<Expr> basis = equation.basis(ode, sheet);
    TrialForm form = new TrialForm(ode.y(), ode.x(), equation, sheet);
    return Superposition.conclude(ode, basis, particular(form, sheet), sheet);
  }

  /** Determines the coefficients, for one part of the right side at a time. */
  static Expr particular(TrialForm form, Worksheet sheet) {
    Symbol x = form.x;
    if (form.terms().size() > 1) {
      sheet.explain(
          "By superposition, find a particular solution for each of {}, and add them.",
          form.terms().stream().map(term -> term.forcing().written(x)).toList());
    }
    List<Expr> parts = new ArrayList<>();
    for (TrialTerm term : form.terms()) {
      sheet.add(form.choice(term));
      List<Symbol> letters = form.lettersOf(term);
      RealWave trial = term.trial(letters);
      RealWave left = substituted(trial, form.nameOf(term), term, form.linear, x, sheet);
      Map<Symbol, Expr> values = equated(left, term.forcing(), letters, x, sheet);
      Expr part = trial.map(polynomial -> polynomial.map(c -> c.substitute(values))).written(x);
      sheet
          .explain(
              "{} gives {}.", letters.size() == 1 ? "That" : "Solving these", Equations.of(values))
          .show(form.nameOf(term), part);
      parts.addAll(part.terms());
    }
    if (form.terms().size() > 1) {
      sheet.explain("Add the parts.").show(form.particular(), Sum.asGiven(parts));
    }
    return Sum.asGiven(parts).canonical();
  }

  /** Differentiates the trial, and returns what the left side makes of it. */
  private static RealWave substituted(
      RealWave trial,
      Symbol name,
      TrialTerm term,
      LinearEquation linear,
      Symbol x,
      Worksheet sheet) {
    List<RealWave> derivatives =
        Stream.iterate(trial, RealWave::derivative).limit(linear.order() + 1L).toList();
    Worksheet.Entry step = sheet.explain("Differentiate.");
    for (int k = 1; k <= linear.order(); k++) {
      step.show(name.withPrimes(k), derivatives.get(k).written(x));
    }
    List<Expr> written = new ArrayList<>();
    RealWave left = trial.map(polynomial -> Polynomial.of());
    for (int k = linear.order(); k >= 0; k--) {
      Expr coefficient = linear.coefficient(k);
      left = left.plus(derivatives.get(k).map(polynomial -> polynomial.times(coefficient)));
      if (!coefficient.isZero()) {
        written.add(Written.multiple(coefficient, derivatives.get(k).written(x)));
      }
    }
    Expr right = term.forcing().written(x);
    Worksheet.Entry collected =
        sheet.explain(
            "Put these into {}, and collect like terms.",
            new Equation(Written.leftSide(linear, name), right));
    Expr uncollected = Sum.asGiven(written);
    if (written.size() > 1 && Simplifier.length(uncollected) <= LONGEST_LINE) {
      collected.show(uncollected, right);
    }
    collected.show(left.written(x), right);
    return left;
  }

  /** The values of the letters for which both sides have the same coefficients. */
  private static Map<Symbol, Expr> equated(
      RealWave left, RealWave right, List<Symbol> letters, Symbol x, Worksheet sheet) {
    List<Expr> shapes = new ArrayList<>();
    List<Equation> equations = new ArrayList<>();
    for (int k = right.degree(); k >= 0; k--) {
      shapes.addAll(right.shapes(x, k));
      equations.addAll(Equations.paired(left.weights(k), right.weights(k)));
    }
    List<Object> named = new ArrayList<>(shapes);
    boolean constant = named.remove(ONE);
    if (!named.isEmpty()) {
      sheet
          .explain(
              "Equate the coefficients of {}{} on both sides.",
              named,
              constant ? ", and the constant terms," : "")
          .show(equations);
    }
    LinearSystem.Solution solution =
        LinearSystem.solve(equations.stream().map(Equation::difference).toList(), letters);
    if (solution.values().size() < letters.size()) {
      throw new DeadEndException("the equations for the coefficients do not determine them");
    }
    Map<Symbol, Expr> values = new LinkedHashMap<>();
    solution.values().forEach((letter, value) -> values.put(letter, Simplifier.simplify(value)));
    return values;
  }
}
