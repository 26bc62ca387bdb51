package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.notation.amount.TypedDecimals;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.quantity.Enclosed;
import dev.wronski.solve.quantity.Quantities;
import dev.wronski.verify.amount.ExpectedFormula;
import dev.wronski.verify.amount.RoundingRule;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A formula that equals the expected one, or does so up to a factor or a constant. */
final class FormulaTask extends Task {
  static final TaskKey UP_TO = TaskKey.choice("up-to", List.of("factor", "constant"));

  private final Expectation expectation;
  private final Measure measure;
  private final ExpectedFormula.UpTo upTo;

  FormulaTask(Given given) {
    this(new Expectation(given));
  }

  private FormulaTask(Expectation expectation) {
    super(expectation.given());
    this.expectation = expectation;
    measure = Measure.of(given);
    upTo =
        ExpectedFormula.UpTo.valueOf(
            given.word(UP_TO.name()).orElse("nothing").toUpperCase(Locale.ROOT));
  }

  /** An expected formula that does not speak of the solution is the answer, and is not shown. */
  @Override
  public Sentence instruction() {
    return expectation.speaksOfSolution()
        ? Sentence.of("Find a formula for {}.", expectation.formula())
        : Sentence.of("Give the formula.");
  }

  @Override
  public Optional<Sentence> demand() {
    return measure.demand(
        given
            .word(UP_TO.name())
            .map(
                word ->
                    Sentence.of(
                        upTo == ExpectedFormula.UpTo.FACTOR
                            ? "Any constant multiple but 0 will do."
                            : "A constant may be added or left out.")));
  }

  /** The letters of the problem and of the expected formula. */
  private Set<Symbol> letters() {
    Set<Symbol> letters = new LinkedHashSet<>(expectation.formula().symbols());
    expectation
        .problem()
        .ifPresent(
            problem -> {
              letters.addAll(problem.parameters());
              letters.add(problem.variable());
            });
    letters.removeIf(
        letter ->
            letter.primes() > 0 || (expectation.speaksOfSolution() && general().isUnknown(letter)));
    return letters;
  }

  @Override
  Scope scope() {
    Set<Symbol> letters = letters();
    Symbol variable =
        expectation
            .problem()
            .map(GeneralProblem::variable)
            .or(
                () ->
                    Stream.of("x", "t", "s").map(Symbol::of).filter(letters::contains).findFirst())
            .orElse(Symbol.of("t"));
    boolean hasSteps =
        Switches.occurIn(
            new Tuple(
                List.of(
                    expectation.formula(),
                    system().<Expr>map(read -> read.problem().differences()).orElse(variable))),
            variable);
    return Scope.of(Scope.Part.ANSWER, variable, letters)
        .withFunctions(hasSteps ? List.of("heaviside") : List.of());
  }

  @Override
  Prose.Formula reading(String answer) {
    return super.reading(measure.amounts(answer, scope()));
  }

  @Override
  Optional<Task> onSolution(List<Expr> formulas) {
    return Optional.<Task>of(new FormulaTask(expectation.onSolution(formulas)))
        .filter(any -> expectation.speaksOfSolution());
  }

  @Override
  Key solve() {
    Quantities quantities = expectation.quantities();
    Enclosed value = expectation.within(() -> quantities.valueOf(expectation.formula()));
    if (!value.isExact()) {
      throw TaskException.unsolved("What is expected has no closed form. Set the task 'number'.");
    } else if (!letters().containsAll(value.letters())
        || FormulaSyntax.hasDerivative(value.formula())) {
      throw TaskException.at(
          "expect",
          "What is expected holds a constant of the general solution, or a derivative. Give the"
              + " problem all its conditions, and write y'(t) for the solution's derivative.");
    }
    Expr right = value.formula();
    Solution solution =
        new Solution(
            expectation.steps(quantities, value),
            List.of(
                Step.of(
                    measure.heading(Sentence.of("Answer")),
                    expectation
                        .name(value)
                        .map(name -> Sentence.Formula.equal(name, right))
                        .orElse(Sentence.Formula.equal(right)))),
            List.of(),
            Expectation.evidence(quantities),
            Notation.PLAIN.print(right));
    ExpectedFormula expected =
        new ExpectedFormula(
            right,
            upTo,
            Symbol.of(scope().variable()),
            letters(),
            expectation.problem().map(GeneralProblem::parameters).orElse(Set.of()));
    return new Key(
        solution, answer -> measure.mark(answer, scope(), amounts -> marked(amounts, expected)));
  }

  private Mark marked(String amounts, ExpectedFormula expected) {
    RoundingRule rule = new RoundingRule(TypedDecimals.of(amounts), measure.digits());
    return new Typed(amounts, scope(), list -> list.with(expected::withoutLevel))
        .mark(
            list ->
                list.formulas().size() == 1
                    ? expected.with(list.formulas().get(0), rule)
                    : Typed.NOT_ONE,
            false);
  }
}
