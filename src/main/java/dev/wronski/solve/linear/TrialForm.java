package dev.wronski.solve.linear;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.api.Internal;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Worksheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The form in which undetermined coefficients seek a particular solution. Example: y'' + y = x +
 * cos x has Ax + B + Cx cos x + Ex sin x.
 */
@Internal
public final class TrialForm {
  /** D is the operator, and I, J, L and O are too easily taken for something else. */
  private static final String[] LETTERS = "A B C E F G H K M N P Q".split(" ");

  final Symbol x;
  final LinearEquation linear;
  private final Symbol y;
  private final Worksheet sheet;

  private final Map<TrialTerm, List<Symbol>> letters = new LinkedHashMap<>();

  /** Writes down how the right side is taken apart. */
  TrialForm(Symbol y, Symbol x, ForcedEquation equation, Worksheet sheet) {
    this.y = y;
    this.x = x;
    this.linear = equation.linear();
    this.sheet = sheet;

    List<TrialTerm> terms = TrialTerm.of(equation.operator(), equation.forcing());
    boolean many = terms.stream().mapToInt(TrialTerm::size).sum() > LETTERS.length;
    String[] wishes = many ? new String[] {"A1"} : LETTERS;
    for (TrialTerm term : terms) {
      letters.put(term, Stream.generate(() -> sheet.letter(wishes)).limit(term.size()).toList());
    }
    Expr given = equation.linear().forcing();
    Expr simple = sum(term -> term.forcing().written(x));
    if (!Expansion.of(simple.canonical()).equals(Expansion.of(given))) {
      sheet
          .explain(
              "Write the right side as a sum of polynomials times an exponential and a single"
                  + " cosine or sine, for which the forms to try are known.")
          .show(given, simple);
    }
  }

  /**
   * The form, if the equation has constant coefficients and a right side that is made of
   * polynomials, exponentials, sines and cosines, and is not 0.
   */
  public static Optional<TrialForm> of(Problem problem) {
    Ode ode = Ode.of(problem);
    Worksheet sheet = new Solver(List.of()).worksheet(problem.general(), Integrator.own());
    return Tried.of(
            () ->
                ForcedEquation.of(ode)
                    .map(
                        equation -> {
                          equation.basis(ode, sheet);
                          return new TrialForm(
                              problem.unknown(), problem.variable(), equation, sheet);
                        })
                    .filter(form -> !form.letters.isEmpty()))
        .result();
  }

  /** The functions that the form combines, one for each coefficient. */
  public List<Expr> members() {
    Expr form = written().canonical();
    return coefficients().stream().map(form::derivative).toList();
  }

  /** The letters of the coefficients. */
  public List<Symbol> coefficients() {
    return letters.values().stream().flatMap(List::stream).toList();
  }

  /** The form as a book writes it. */
  public Expr written() {
    return sum(term -> term.trial(lettersOf(term)).written(x));
  }

  /** The basis of the homogeneous equation. */
  public List<Expr> basis() {
    return sheet
        .aside(
            scrap ->
                Optional.of(
                    CharacteristicEquation.basis(new Polynomial(linear.coefficients()), x, scrap)))
        .orElseThrow();
  }

  /** How the form is found. */
  public List<Step> steps() {
    List<Step> steps = new ArrayList<>(sheet.steps());
    for (TrialTerm term : terms()) {
      steps.add(choice(term));
    }
    if (letters.size() > 1) {
      steps.add(
          Step.of(
              Sentence.of("By superposition, the form for the whole right side is the sum."),
              Formula.equal(particular(), written())));
    }
    return steps;
  }

  List<TrialTerm> terms() {
    return List.copyOf(letters.keySet());
  }

  List<Symbol> lettersOf(TrialTerm term) {
    return requireNonNull(letters.get(term));
  }

  /** The step that chooses the form for one part of the right side. */
  Step choice(TrialTerm term) {
    return Step.of(
        Sentence.of("{} Try", term.reason(lettersOf(term), x)),
        Formula.equal(nameOf(term), term.trial(lettersOf(term)).written(x)));
  }

  /** The name of the particular solution, such as y_p. */
  Symbol particular() {
    return Symbol.of(y.name() + "_p");
  }

  /** The name of its part for one term, such as y_p2. */
  Symbol nameOf(TrialTerm term) {
    return letters.size() == 1
        ? particular()
        : Symbol.of(particular().name() + (terms().indexOf(term) + 1));
  }

  private Expr sum(Function<TrialTerm, Expr> part) {
    return Sum.asGiven(
        terms().stream().flatMap(term -> part.apply(term).terms().stream()).toList());
  }
}
