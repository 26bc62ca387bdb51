package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Layout;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Finds the eigenvalues in one regime, and writes down the steps as a teacher does. */
final class CaseWork {
  private final EigenProblem problem;
  private final Regime regime;
  private final Precision precision;
  private final Symbol mu;
  private final Premises premises;
  private final Eigenfunctions form;
  private final Elimination system;
  private final List<Modes> families = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();

  CaseWork(EigenProblem problem, Regime regime, Precision precision) {
    this.problem = problem;
    this.regime = regime;
    this.precision = precision;
    this.mu = problem.mu();
    this.premises = problem.premises().and(List.of(new Assumption(regime.length(), 1)));
    this.form = new Eigenfunctions(problem.x());
    this.system = Elimination.of(problem, regime.basis(), regime.eigenvalue());
    steps.add(opening());
    steps.addAll(system.steps());
    if (regime.isPoint()) {
      atOneValue();
    } else if (system.matrix().size() < system.members().size()) {
      throw new DeadEndException(
          "the conditions are so weak that every number in a whole range is an eigenvalue");
    } else if (system.matrix().size() > system.members().size()) {
      throw new DeadEndException(
          "there are more conditions than solutions that are finite at the ends");
    } else if (!system.members().isEmpty()) {
      inRange();
    }
    if (families.isEmpty()) {
      steps.add(
          Step.of(
              Sentence.of(
                  regime.isPoint()
                      ? "So {}, and {} is not an eigenvalue."
                      : "So {}, and there is no eigenvalue with {}.",
                  new Equation(problem.asked().unknown(), ZERO),
                  regime.range())));
    }
  }

  Regime regime() {
    return regime;
  }

  List<Modes> families() {
    return families;
  }

  List<Step> steps() {
    return steps;
  }

  private Step opening() {
    Expr general =
        Layout.superposition(
            SpareLetters.constants(problem.asked(), regime.basis().size()),
            regime.basis(),
            ZERO,
            problem.x());
    return Step.of(
        regime.isPoint()
            ? Sentence.of("The case {}. The general solution is", regime.range())
            : Sentence.of(
                "The case {}. Write {} with {}. The general solution is",
                regime.range(),
                new Equation(problem.shown(), regime.eigenvalue()),
                Formula.of(mu, Relation.GREATER, ZERO)),
        Formula.equal(problem.asked().unknown(), general));
  }

  private void atOneValue() {
    List<Expr> functions = plain(system.solutions(value -> value));
    if (!functions.isEmpty()) {
      found(
          new Modes.Single(regime.eigenvalue(), functions, Optional.empty()),
          Sentence.of("A constant is left free."));
    } else if (!system.members().isEmpty() && system.matrix().size() == system.members().size()) {

      Expr open =
          Forms.factorsWhere(
              Simplifier.factor(system.determinant()),
              factor ->
                  !Forms.isDivisor(factor)
                      && !factor.symbols().isEmpty()
                      && !premises.isNonZero(factor));
      if (!open.symbols().isEmpty()) {
        found(
            new Modes.Single(
                regime.eigenvalue(),
                List.of(system.byCofactors(form)),
                Optional.of(RootEquation.balanced(open))),
            Sentence.of("That leaves a constant free only for some values of the parameters."));
      }
    }
  }

  private void inRange() {
    CharacteristicFunction characteristic =
        new CharacteristicFunction(system.determinant(), mu, regime.length(), premises);
    steps.add(
        Step.of(
            Sentence.of(
                system.members().size() == 1
                    ? "A solution other than zero needs"
                    : "A solution other than zero needs the determinant of these equations to"
                        + " vanish. That is"),
            Formula.equal(characteristic.product(), ZERO)));
    characteristic.values().forEach(this::single);
    sequences(characteristic);
    characteristic.others().forEach(this::implicit);
    if (families.isEmpty()) {
      Step last = steps.remove(steps.size() - 1);
      steps.add(
          Step.of(
              Sentence.of(
                  "{} {}, which no {} satisfies.",
                  last.explanation(),
                  last.formulas(),
                  Formula.of(mu, Relation.GREATER, ZERO))));
    }
  }

  private void single(Expr value) {
    UnaryOperator<Expr> put = formula -> formula.substitute(mu, value);
    found(
        new Modes.Single(
            Simplifier.simplify(put.apply(regime.eigenvalue())),
            plain(system.solutions(put).stream().map(put).toList()),
            Optional.empty()),
        Sentence.of("This holds for {}.", new Equation(mu, value)));
  }

  /** Two phases half a turn apart make one sequence if their eigenfunctions have one form. */
  private void sequences(CharacteristicFunction characteristic) {
    Map<Expr, List<Expr>> byPhase = new LinkedHashMap<>();
    for (Expr phase : characteristic.phases()) {
      byPhase.put(phase, plain(system.solutions(value -> characteristic.atPhase(value, phase))));
    }
    Symbol n = problem.index();
    for (Expr phase : characteristic.phases()) {
      List<Expr> functions = byPhase.remove(phase);
      if (functions != null) {
        Expr period = byPhase.remove(phase.plus(PI), functions) ? PI : PI.times(2);
        Expr angle = Simplifier.factor(phase.plus(period.times(n.minus(ONE))));
        Expr root = angle.over(characteristic.length());
        found(
            new Modes.Sequence(
                n,
                1,
                regime.eigenvalue().substitute(mu, root),
                plain(
                    functions.stream()
                        .map(
                            function -> new WholeIndex(n).simplified(function.substitute(mu, root)))
                        .toList())),
            Sentence.of("This holds for {}.", new Equation(mu, new WholeIndex(n).arranged(root))));
      }
    }
  }

  /** A factor whose zeros have no closed form. If it depends only on μL, that is the unknown. */
  private void implicit(Expr factor) {
    Expr scale = scale(factor);
    Symbol root = scale.equals(ONE) ? mu : problem.fresh("z", "beta", "zeta");
    UnaryOperator<Expr> put = formula -> formula.substitute(mu, root.over(scale));
    Expr function = scale.equals(ONE) ? factor : varying(put.apply(factor), root);
    boolean isNumeric = function.symbols().equals(Set.of(root));
    boolean hasWaves =
        function.anyMatch(
            node -> node instanceof Call call && node.has(root) && !call.function().isHyperbolic());
    RootList roots =
        isNumeric
            ? RootList.of(function, root, regime.oscillates(), precision)
            : new RootList(List.of(), regime.oscillates() && hasWaves);
    boolean isAlone = families.isEmpty();
    Optional<List<Expr>> exact =
        isNumeric
            ? roots.exactly(function, root, regime.inverse().substitute(problem.letter(), ZERO))
            : Optional.empty();
    if (exact.isPresent()) {
      exact.get().forEach(value -> single(value.over(scale)));
    } else {
      found(
          new Modes.Implicit(
              root,
              function,
              RootEquation.of(function, root, premises),
              put.apply(regime.eigenvalue()),
              regime.inverse().times(scale),
              List.of(put.apply(system.byCofactors(form))),
              roots.isEndless(),
              roots.roots()),
          Sentence.of(
              "{}No closed form is found for the {}roots.",
              scale.equals(ONE)
                  ? ""
                  : Sentence.of("Write {}. ", new Equation(root, mu.times(scale))),
              isAlone ? "" : "other "));
    }
  }

  /** The L for which the factor is a function of μL alone; 1 if there is none or no need. */
  private Expr scale(Expr factor) {
    return factor.find(node -> node instanceof Call && node.has(mu)).stream()
        .map(Call.class::cast)
        .map(
            call ->
                call.argument()
                    .over(mu)
                    .times(
                        call.function().isBessel()
                            ? ONE
                            : call.argument().coefficient().reciprocal()))
        .filter(scale -> !scale.has(mu) && !scale.symbols().isEmpty())
        .filter(scale -> varying(factor.substitute(mu, mu.over(scale)), mu).symbols().size() == 1)
        .findFirst()
        .orElse(ONE);
  }

  private static Expr varying(Expr function, Symbol letter) {
    return Forms.factorsWhere(Simplifier.factor(function), part -> part.has(letter));
  }

  private List<Expr> plain(List<Expr> functions) {
    return functions.stream().map(form::plain).toList();
  }

  private void found(Modes family, Sentence reason) {
    families.add(family);
    ModeWording wording =
        new ModeWording(problem.shown(), problem.asked().unknown(), problem.x(), problem.index());
    boolean isPlain = family instanceof Modes.Single single && single.proviso().isEmpty();
    steps.add(
        new Step(
            Sentence.of("{} {}", reason, isPlain ? "That gives" : wording.heading(family)),
            wording.formulas(family)));
  }
}
