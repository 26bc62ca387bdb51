package dev.wronski.notation.claim;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.claim.SystemEntries.Named;
import dev.wronski.notation.claim.SystemEntries.Part;
import dev.wronski.notation.claim.SystemSelection.Proposal;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.formula.VectorArithmetic;
import dev.wronski.notation.statement.Label;
import dev.wronski.notation.statement.Names;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.VectorSpellings;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes out the formulas of an answer to a system: its names get their meanings, its vectors are
 * taken apart, and its letters become the problem's.
 *
 * @param unknowns the letters that the answer has for them
 * @param variable likewise
 */
record SystemFormulas(
    Source source,
    GeneralProblem problem,
    List<Symbol> unknowns,
    Symbol variable,
    SystemEntries sorted,
    LetterRoles roles,
    Choices choices) {
  /** Whether the conditions leave constants free, so that the answer should have some. */
  boolean isGeneral() {
    return problem.conditions().size() < problem.order();
  }

  /** The formula with the problem's letters for the variable and the unknowns. */
  Expr renamed(Expr typed) {
    Map<Symbol, Symbol> renaming = new HashMap<>(Map.of(variable, problem.variable()));
    IntStream.range(0, unknowns.size())
        .forEach(k -> renaming.put(unknowns.get(k), problem.symbols().get(k)));
    return typed.substituteAsGiven(renaming);
  }

  /**
   * The equation for each unknown, with all names written out. One formula may use another, as y =
   * 2x does.
   */
  List<Equation> solution(Proposal proposal, boolean upperSign) {
    Names components = new Names(source);
    for (int k = 0; k < unknowns.size(); k++) {
      Part part = proposal.parts().get(k);
      if (part == null
          || (part.unknowns().size() > 1 && Set.copyOf(proposal.parts().values()).size() > 1)) {
        throw incomplete(k);
      }
      Expr formula = names(part, upperSign).writtenOut(signed(part.formula(), upperSign), Set.of());
      Expr entry =
          part.unknowns().size() == 1 && !VectorArithmetic.occurIn(formula)
              ? formula
              : new VectorArithmetic(why -> sorted.error(part.entry(), why))
                  .column(
                      VectorArithmetic.withConstantColumn(formula, isGeneral()),
                      part.unknowns().size())
                  .get(part.unknowns().indexOf(k));
      Expr own = roles.resolved(renamed(entry));
      components.define(problem.symbols().get(k).name(), () -> own);
    }
    Expr all =
        new Tuple(
            problem.symbols().stream()
                .map(unknown -> components.writtenOut(unknown, Set.of()))
                .toList());
    List<Expr> formulas = sorted.syntax.defined(all, 0).parts();
    if (new Tuple(formulas)
        .anyMatch(node -> problem.isUnknown(node) || node.is(Function.DERIVATIVE))) {
      throw sorted.error(
          proposal.opening().entry(),
          "The answer still has an unknown or a derivative on a right side. Give each unknown in"
              + " terms of "
              + problem.variable()
              + ".");
    }
    return IntStream.range(0, formulas.size())
        .mapToObj(
            k -> roles.withoutNeedlessBars(new Equation(problem.symbols().get(k), formulas.get(k))))
        .toList();
  }

  boolean hasConstants(Part part) {
    try {
      return !roles
          .foreign(renamed(names(part, true).writtenOut(signed(part.formula(), true), Set.of())))
          .isEmpty();
    } catch (UnreadableException working) {
      return false;
    }
  }

  /** The same for an answer in which some equations are not solved for an unknown. */
  List<Equation> relations(List<Part> parts, boolean upperSign) {
    List<Equation> equations =
        parts.stream()
            .map(
                part -> {
                  UnaryOperator<Expr> own =
                      side ->
                          sorted.syntax.defined(
                              roles.resolved(
                                  renamed(names(part, upperSign).writtenOut(side, Set.of()))),
                              part.formula().from());
                  return new Equation(
                      own.apply(
                          part.unknowns().isEmpty()
                              ? signed(part.entry().sides().get(0), upperSign)
                              : unknowns.get(part.unknowns().get(0))),
                      own.apply(signed(part.formula(), upperSign)));
                })
            .toList();
    for (int k = 0; k < unknowns.size(); k++) {
      Symbol unknown = problem.symbols().get(k);
      if (equations.stream().noneMatch(equation -> equation.difference().has(unknown))
          || equations.stream()
              .anyMatch(equation -> FormulaSyntax.hasDerivative(equation.difference()))) {
        throw incomplete(k);
      }
    }
    return equations;
  }

  private Expr signed(Statement.Side side, boolean upperSign) {
    List<Expr> both = sorted.read(side);
    return both.get(upperSign ? 0 : both.size() - 1);
  }

  /** The meanings that the names have in a part. */
  private Names names(Part part, boolean upperSign) {
    Names names = new Names(source);
    for (Named each : sorted.definitions) {
      Symbol name = Symbol.of(each.name());
      if (!problem.parameters().contains(name)
          && !each.name().matches("[ei]")
          && counts(each, part)) {
        names.define(each.name(), () -> signed(each.formula(), upperSign));
        each.entry()
            .label()
            .filter(Label::namesAFunction)
            .ifPresent(label -> names.takeArgument(each.name(), label.argument().orElse(variable)));
      }
    }
    return names;
  }

  /**
   * A constant's letter is often used twice: the A of the matrix or of a trial solution is not that
   * of the general solution. So where constants are asked for, an earlier meaning of such a letter
   * is only tried. A later one counts, unless it picks the member that follows.
   */
  private boolean counts(Named definition, Part part) {
    Expr value = sorted.legible(definition.formula()).orElse(variable);
    boolean later = definition.index() > part.index();
    if (!LetterRoles.isUsualConstant(Symbol.of(definition.name())) || value.has(variable)) {
      return true;
    }
    if (VectorArithmetic.occurIn(value)) {
      return !definition.name().equals("A") || VectorArithmetic.isColumn(value);
    }
    boolean picks =
        sorted.parts.get(sorted.parts.size() - 1).index() > definition.index()
            && value.symbols().isEmpty();
    return !isGeneral()
        || (later && !value.symbols().isEmpty())
        || choices.decide(
            new Site(
                "value",
                definition.index(),
                definition.index(),
                later && !picks && definition.entry().words().isEmpty() ? Doubt.SLIP : Doubt.RARE),
            later && !picks);
  }

  UnreadableException incomplete(int missing) {
    List<String> labels = sorted.definitions.stream().map(Named::name).toList();
    if (sorted.parts.isEmpty() && labels.stream().anyMatch(name -> name.matches("[XY]"))) {
      return source.error(
          0,
          "Write out each vector with its entries, as in X = C1 e^t (1, 2) + …, and work out any"
              + " matrix exponential.");
    } else if (sorted.parts.isEmpty()
        && source.text().contains(VectorSpellings.CALL)
        && labels.size() > 1) {
      return source.error(
          0, "The answer names its parts, but does not put them together. End with X = …");
    }
    return source.error(
        0,
        "The answer gives no formula for "
            + unknowns.get(missing)
            + ". Type "
            + unknowns.stream().map(unknown -> unknown + " = …").collect(Collectors.joining(", "))
            + ", or one sum of vectors.");
  }
}
