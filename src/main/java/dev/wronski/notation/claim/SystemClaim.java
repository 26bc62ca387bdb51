package dev.wronski.notation.claim;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.ReadSystem;
import dev.wronski.notation.Reading;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.claim.SystemEntries.Named;
import dev.wronski.notation.claim.SystemEntries.Part;
import dev.wronski.notation.claim.SystemSelection.Proposal;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Inequalities;
import dev.wronski.notation.statement.Label;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Leftover;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.VectorSpellings;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads an answer to a system in one way, as {@link FinalClaim} does for one equation. The answer
 * gives components, as x = cos t, y = -sin t does, or vectors, as X = C1 e^t (1, 2) + C2 e^(-t) (1,
 * 0) does.
 */
public final class SystemClaim {
  private static final int MOST_SOLUTIONS = 8;

  private final Source source;
  private final GeneralProblem problem;
  private final Choices choices;
  private final List<Symbol> unknowns;
  private final Symbol variable;
  private final List<Entry> entries;
  private final SystemEntries sorted;
  private final LetterRoles roles;
  private final SystemFormulas formulas;

  private SystemClaim(
      Source source,
      GeneralProblem problem,
      List<Symbol> unknowns,
      Symbol variable,
      Choices choices) {
    Scope scope = Scope.ofAnswer(problem, unknowns, variable);
    this.source = source;
    this.problem = problem;
    this.choices = choices;
    this.unknowns = unknowns;
    this.variable = variable;
    this.entries = Entry.of(source, scope, choices);
    this.sorted = new SystemEntries(source, entries, scope, unknowns, choices);
    this.roles = new LetterRoles(source, problem, choices);
    this.formulas = new SystemFormulas(source, problem, unknowns, variable, sorted, roles, choices);
  }

  /**
   * The reading that the choices give.
   *
   * @throws UnreadableException if an unknown has no formula, or any part that matters has no role
   */
  public static Reading read(Source source, ReadSystem read, Choices choices) {
    GeneralProblem problem = read.problem();
    SystemClaim usual =
        new SystemClaim(source, problem, problem.symbols(), problem.variable(), choices);
    List<Symbol> names = usual.namesOfUnknowns();
    if (!names.equals(problem.symbols())) {
      choices.remark(
          Sentence.of(
              "Your {} was read as {}.", Tuple.column(names), Tuple.column(problem.symbols())));
      usual =
          new SystemClaim(
              source,
              problem,
              names,
              names.contains(problem.variable()) ? Symbol.of("t") : problem.variable(),
              choices);
    }
    Optional<Symbol> other = usual.otherVariable(read.variableAssumed());
    other.ifPresent(
        letter ->
            choices.remark(
                Sentence.of("Your {} was read as the variable {}.", letter, problem.variable())));
    return (other.isEmpty() ? usual : new SystemClaim(source, problem, names, other.get(), choices))
        .reading();
  }

  /**
   * The problem's own, unless the answer gives formulas for another usual set: x, y for x1, x2, or
   * X, Y for x, y.
   */
  private List<Symbol> namesOfUnknowns() {
    Set<String> labels =
        entries.stream()
            .filter(
                entry ->
                    !entry
                        .sides()
                        .get(entry.sides().size() - 1)
                        .text()
                        .contains(VectorSpellings.CALL))
            .flatMap(entry -> entry.name().stream())
            .collect(Collectors.toSet());
    int n = unknowns.size();
    boolean indexed = unknowns.get(0).name().endsWith("1");
    boolean inOrder =
        indexed || String.join("", unknowns.stream().map(Symbol::name).toList()).matches("xyz?");
    return Stream.<IntFunction<String>>of(
            k -> unknowns.get(k).name(),
            k -> unknowns.get(k).name().toUpperCase(Locale.ROOT),
            k -> unknowns.get(k).name().toLowerCase(Locale.ROOT),
            k -> indexed && n < 4 ? "xyz".substring(k, k + 1) : "",
            k -> inOrder ? "x" + (k + 1) : "",
            k -> indexed ? "y" + (k + 1) : "")
        .map(name -> IntStream.range(0, n).mapToObj(name).toList())
        .filter(labels::containsAll)
        .map(names -> names.stream().map(Symbol::of).toList())
        .filter(
            names ->
                Collections.disjoint(names, problem.parameters())
                    && Set.copyOf(names).size() == n
                    && sorted.parts.stream().noneMatch(part -> part.unknowns().size() > 1))
        .findFirst()
        .orElse(unknowns);
  }

  private Optional<Symbol> otherVariable(boolean assumed) {
    if (sorted.parts.isEmpty()
        || (!sorted.relations().isEmpty() && sorted.parts.size() < unknowns.size())) {
      return Optional.empty();
    }
    List<Expr> typed =
        Stream.concat(
                sorted.parts.stream().map(Part::formula),
                sorted.definitions.stream().map(Named::formula))
            .flatMap(side -> sorted.legible(side).stream())
            .toList();
    return roles.otherVariable(
        formulas.renamed(new Tuple(typed)),
        assumed,
        sorted
            .parts
            .get(sorted.parts.size() - 1)
            .entry()
            .label()
            .flatMap(Label::argument)
            .map(Symbol::name));
  }

  private Reading reading() {
    List<Integer> relations = sorted.relations();
    if (!relations.isEmpty()
        && relations.size() + sorted.parts.size() == unknowns.size()
        && sorted.parts.stream().allMatch(part -> part.unknowns().size() == 1)) {
      List<Part> parts =
          Stream.concat(
                  sorted.parts.stream(),
                  relations.stream()
                      .map(
                          index ->
                              new Part(
                                  entries.get(index),
                                  index,
                                  List.of(),
                                  entries.get(index).sides().get(1))))
              .sorted(Comparator.comparingInt(Part::index))
              .toList();
      sorted.unexplained.removeAll(relations);
      return reading(
          parts,
          Stream.of(formulas.relations(parts, true), formulas.relations(parts, false))
              .distinct()
              .toList());
    } else if (sorted.parts.isEmpty()) {
      throw formulas.incomplete(0);
    }
    List<Proposal> chosen =
        new SystemSelection(unknowns.size(), formulas.isGeneral(), formulas::hasConstants, choices)
            .among(sorted.parts);
    return reading(
        chosen.stream()
            .flatMap(each -> each.parts().values().stream())
            .sorted(Comparator.comparingInt(Part::index))
            .toList(),
        chosen.stream()
            .flatMap(
                each -> Stream.of(formulas.solution(each, true), formulas.solution(each, false)))
            .distinct()
            .toList());
  }

  /**
   * @param parts those that the solutions come from, in the order of the text
   */
  private Reading reading(List<Part> parts, List<List<Equation>> solutions) {
    int first = parts.get(0).index();
    List<Equation> branches = solutions.stream().flatMap(List::stream).toList();
    Expr whole = new Tuple(branches.stream().map(Equation::difference).toList());
    if (solutions.size() > MOST_SOLUTIONS) {
      throw source.error(
          0, "The answer lists more than " + MOST_SOLUTIONS + " solutions, which is the limit.");
    }
    entries.subList(first, entries.size()).forEach(entry -> entry.refuseWeightyWords(source));
    if (roles.foreign(whole).isEmpty()) {
      sorted.unexplained.removeIf(sorted::isAboutConstants); // they have been solved
    }
    refuseUnexplained(roles.foreign(whole).isEmpty() ? parts.get(parts.size() - 1).index() : first);
    roles.refuseRoleless(whole, sorted.syntax.pairs());
    noteLeftovers(parts, whole, solutions.size() > 1);
    return new Reading(
        branches,
        sorted.syntax.decimals(),
        false,
        restrictions(first, whole),
        choices.remarks(),
        choices.leftovers());
  }

  /** Notes the words, values and units that were passed over, and that could overturn a verdict. */
  private void noteLeftovers(List<Part> parts, Expr whole, boolean several) {
    int first = parts.get(0).index();
    Set<String> constants =
        roles.foreign(whole).stream().map(Symbol::name).collect(Collectors.toSet());
    new Leftovers(source.text(), entries, constants, choices).noteWords(first, several);
    sorted.definitions.stream()
        .filter(
            each ->
                each.index() > first
                    && !constants.isEmpty()
                    && LetterRoles.isUsualConstant(Symbol.of(each.name()))
                    && parts.stream()
                        .noneMatch(
                            part ->
                                sorted
                                    .legible(part.formula())
                                    .filter(formula -> formula.has(Symbol.of(each.name())))
                                    .isPresent()))
        .forEach(
            stray ->
                choices.leave(stray.name(), Leftover.Effect.COMPLETES, Leftover.Effect.REPAIRS));
    if (choices.hasScaledUnit()) {
      choices.leave("the unit", Leftover.Effect.COMPLETES, Leftover.Effect.REPAIRS);
    }
  }

  private void refuseUnexplained(int from) {
    Integer open = sorted.unexplained.ceiling(from);
    if (open != null) {
      throw sorted.error(
          entries.get(open),
          "It is not clear how this belongs to the answer. Put it into the formulas, or leave it"
              + " out.");
    }
    for (Named each : sorted.definitions) {
      if (each.index() > from && problem.parameters().contains(Symbol.of(each.name()))) {
        throw sorted.error(
            each.entry(),
            "The letter "
                + each.name()
                + " is the problem's own, so the answer cannot choose its value.");
      }
    }
  }

  private List<Formula> restrictions(int first, Expr claimed) {
    Inequalities reader = new Inequalities(source, sorted.syntax, variable);
    List<List<Formula>> stated =
        entries.stream()
            .map(
                entry ->
                    Stream.concat(
                            entry.restrictions().stream().flatMap(each -> reader.of(each).stream()),
                            sorted
                                .syntax
                                .ranges(entry.statement().start(), entry.statement().end())
                                .stream())
                        .map(
                            each ->
                                new Formula(
                                    each.sides().stream()
                                        .map(side -> roles.resolved(formulas.renamed(side)))
                                        .toList(),
                                    each.relation()))
                        .toList())
            .toList();
    if (sorted.parts.stream().mapToInt(part -> part.unknowns().size()).sum() > unknowns.size()
        && stated.stream()
                .map(
                    each ->
                        each.stream()
                            .filter(range -> new Tuple(range.sides()).has(problem.variable()))
                            .toList())
                .filter(ranges -> !ranges.isEmpty())
                .distinct()
                .count()
            > 1) {
      throw source.error(
          0,
          "These cases cannot be put together. Type each unknown as in "
              + unknowns.get(0)
              + " = {0 for "
              + variable
              + " < 1; "
              + variable
              + " - 1 otherwise}.");
    }
    return Stream.concat(
            stated.stream().skip(first).flatMap(List::stream),
            roles.values().stream().filter(value -> claimed.has(value.sides().get(1))))
        .distinct()
        .toList();
  }
}
