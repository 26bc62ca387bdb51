package dev.wronski.notation.claim;

import static dev.wronski.algebra.Function.DERIVATIVE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.Reading;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Inequalities;
import dev.wronski.notation.statement.Label;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Leftover;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads an answer to a problem in one way, and finds what a marker would grade: its final claim,
 * with the names that it defines written out, and with any branches that are listed beside it.
 */
public final class FinalClaim {
  private static final int MOST_BRANCHES = 16;

  private final Source source;
  private final Problem problem;
  private final Symbol variable;
  private final boolean hasSteps;
  private final List<Entry> entries;
  private final Claims claims;
  private final LetterRoles roles;
  private final List<Meanings> meanings = new ArrayList<>();
  private final List<Claims.Claim> resolved;

  /** From the letters that were typed for the variable and the unknown to the problem's. */
  private final Map<Symbol, Symbol> renaming = new HashMap<>();

  private FinalClaim(
      Source source,
      Problem problem,
      Symbol unknown,
      Symbol variable,
      Choices choices,
      boolean levelCurves) {
    Scope scope = Scope.ofAnswer(problem.general(), List.of(unknown), variable);
    this.source = source;
    this.problem = problem;
    this.variable = variable;
    this.hasSteps = scope.hasSteps() || problem.equation().difference().calls(Function.ABS);
    this.entries = Entry.of(source, scope, choices);
    this.claims =
        new Claims(source, entries, scope, choices, levelCurves, !problem.conditions().isEmpty());
    this.roles = new LetterRoles(source, problem.general(), choices);
    meanings.add(new Meanings(source, problem, entries, claims, choices, true));
    if (meanings.get(0).haveTwoSigns()) {
      meanings.add(new Meanings(source, problem, entries, claims, choices, false));
    }
    if (!unknown.equals(problem.unknown())) {
      renaming.putAll(Map.of(unknown, problem.unknown(), variable, problem.variable()));
    } else if (!variable.equals(problem.variable())) {
      renaming.putAll(Map.of(variable, problem.variable(), problem.variable(), variable));
    }
    List<Claims.Claim> all = claims.all().stream().map(this::resolved).toList();
    // An identity after the answer, such as 3y = 3y, ends a check.
    this.resolved =
        all.stream()
            .filter(
                claim ->
                    claim.equals(all.get(0))
                        || !claim.equations().get(0).difference().canonical().isZero())
            .toList();
  }

  /**
   * The reading that the choices give.
   *
   * @param levelCurves whether a function of both letters stands for "function = constant"
   * @throws UnreadableException if any part that matters has no role
   */
  public static Reading read(
      Source source, ReadProblem read, Choices choices, boolean levelCurves) {
    Problem problem = read.problem();
    FinalClaim usual =
        new FinalClaim(
            source, problem, problem.unknown(), problem.variable(), choices, levelCurves);
    Optional<ParametricForm> curve =
        ParametricForm.of(
            source,
            problem,
            usual.claims.abscissas().stream().map(usual::resolved).toList(),
            usual.resolved);
    if (curve.isPresent()) {
      return usual.reading(curve.get(), choices);
    }
    Claims.Claim last = usual.claims.all().get(usual.claims.all().size() - 1);
    Expr all = new Tuple(usual.resolved.stream().map(Claims.Claim::parts).toList());
    Optional<Symbol> other =
        usual.roles.otherVariable(
            all,
            read.variableAssumed(),
            last.entry()
                .label()
                .flatMap(label -> label.arguments().stream().findFirst())
                .flatMap(Label::of)
                .map(Label::name));
    if (other.isEmpty()) {
      return usual.reading(choices);
    } else if (last.entry().name().equals(Optional.of("y"))
        && other.get().name().equals("y")
        && problem.unknown().name().equals("x")) {
      choices.remark(
          Sentence.of(
              "Your {} was read as {}, and your {} as {}.",
              other.get(),
              problem.unknown(),
              problem.unknown(),
              problem.variable()));
      return new FinalClaim(source, problem, other.get(), problem.unknown(), choices, levelCurves)
          .reading(choices);
    }
    choices.remark(
        Sentence.of("Your {} was read as the variable {}.", other.get(), problem.variable()));
    return new FinalClaim(source, problem, problem.unknown(), other.get(), choices, levelCurves)
        .reading(choices);
  }

  private Reading reading(ParametricForm curve, Choices choices) {
    entries.forEach(entry -> entry.refuseWeightyWords(source));
    List<Equation> branches = curve.branches(resolved);
    roles.refuseRoleless(
        new Tuple(branches.stream().map(Equation::difference).toList())
            .substituteAsGiven(Map.of(curve.parameter(), problem.variable())),
        claims.syntax().pairs());
    if (entries.stream()
        .flatMap(this::inequalities)
        .flatMap(each -> Inequalities.ascending(each).stream())
        .anyMatch(
            side ->
                LetterRoles.foreign(side, problem).stream()
                    .anyMatch(letter -> !letter.equals(curve.parameter())))) {
      throw source.error(
          0,
          "A restricted constant cannot be checked in a parametric form. Leave the restriction out,"
              + " if it is not needed.");
    }
    return new Reading(
        branches, claims.syntax().decimals(), false, List.of(), choices.remarks(), List.of());
  }

  private Reading reading(Choices choices) {
    List<Claims.Claim> chosen =
        new Selection(source, problem, entries, this::hasRange, choices).among(resolved);
    int first = chosen.get(0).index();
    // Words that are all that parts two formulas, as "instead of" does, bear on both.
    entries
        .subList(
            first > 0
                    && entries.get(first).link() == Link.NONE
                    && entries.get(first - 1).sides().size() > 1
                ? first - 1
                : first,
            entries.size())
        .forEach(entry -> entry.refuseWeightyWords(source));
    for (Claims.Definition definition : claims.definitions()) {
      if (definition.index() > first
          && problem.parameters().contains(Symbol.of(definition.name()))
          && !isDatum(definition, chosen)) {
        throw source.error(
            definition.entry().statement().start(),
            "The letter "
                + definition.name()
                + " is the problem's own, so the answer cannot choose its value.");
      }
    }
    List<Equation> branches =
        chosen.stream()
            .flatMap(claim -> claim.equations().stream())
            .map(equation -> converted(equation, choices.scale()))
            .map(roles::withoutNeedlessBars)
            .flatMap(this::factors)
            .distinct()
            .toList();
    Expr whole = new Tuple(branches.stream().map(Equation::difference).toList());
    if (branches.size() > MOST_BRANCHES) {
      throw source.error(
          0, "The answer lists more than " + MOST_BRANCHES + " solutions, which is the limit.");
    } else if (whole.anyMatch(
        node ->
            node.is(DERIVATIVE)
                || (node instanceof Symbol letter
                    && letter.primes() > 0
                    && (problem.isUnknown(letter)
                        || letter.name().equals(problem.variable().name()))))) {
      throw source.error(
          chosen.get(0).entry().statement().start(),
          "The answer still has a derivative in it. Give " + problem.unknown() + " itself.");
    }
    roles.refuseRoleless(whole, claims.syntax().pairs());
    Leftovers leftovers =
        new Leftovers(
            source.text(),
            entries,
            roles.foreign(whole).stream().map(Symbol::name).collect(Collectors.toSet()),
            choices);
    leftovers.noteWords(first, branches.size() > 1);
    if (variable.name().equals("t")
        && renaming.containsKey(variable)
        && whole.calls(Function.HEAVISIDE)) {
      // Had the problem named t, only the time from the start onwards would count.
      choices.leave("the step in t", Leftover.Effect.COMPLETES, Leftover.Effect.REPAIRS);
    }
    if (choices.hasScaledUnit()
        && claims.definitions().stream().anyMatch(each -> each.index() > first)) {
      choices.leave("the unit of a value", Leftover.Effect.COMPLETES, Leftover.Effect.REPAIRS);
    }
    if (hasSteps
        && !whole.anyMatch(node -> node instanceof Call call && call.function().jumps())
        && !whole.calls(Function.ABS)) {
      leftovers.notePieces(
          resolved.stream()
              .filter(
                  claim ->
                      !chosen.contains(claim)
                          && claim.equations().get(0).isExplicitFor(problem.unknown()))
              .map(Claims.Claim::entry)
              .toList());
    }
    if (!ClaimTraits.asksForAFamily(problem)) {
      leftovers.noteLaterMentions(chosen.get(chosen.size() - 1).index());
    }
    leftovers.noteStrayValues(chosen.get(chosen.size() - 1).index(), claims.definitions());
    return new Reading(
        branches,
        claims.syntax().decimals(),
        false,
        restrictions(chosen),
        choices.remarks(),
        choices.leftovers());
  }

  /** The g = 9.8 after a formula in g only says what the letter stands for. */
  private boolean isDatum(Claims.Definition definition, List<Claims.Claim> chosen) {
    return problem.conditions().size() <= problem.order()
        && claims.meaning(definition) instanceof Rational value
        && claims.syntax().decimals().contains(value)
        && chosen.stream().allMatch(claim -> claim.parts().has(Symbol.of(definition.name())));
  }

  /**
   * The claim with its names written out, for either sign of a ± in them, and in the problem's own
   * letters.
   */
  private Claims.Claim resolved(Claims.Claim claim) {
    Set<Equation> equations = new LinkedHashSet<>();
    for (Meanings names : meanings) {
      UnaryOperator<Expr> resolve =
          side ->
              claims
                  .syntax()
                  .defined(
                      own(names.writtenOut(side, claim.index())),
                      claim.entry().statement().start());
      for (Equation each : claim.equations()) {
        equations.add(
            withUnknownOnOneSide(
                new Equation(resolve.apply(each.left()), resolve.apply(each.right()))));
      }
    }
    return new Claims.Claim(claim.entry(), claim.index(), List.copyOf(equations));
  }

  /**
   * In T − 20 = 70e^(−kT) the second T is the variable t, and in V = 5V e^(−t) the second V is
   * volts.
   */
  private Equation withUnknownOnOneSide(Equation typed) {
    Symbol unknown = problem.unknown();
    if (!typed.left().has(unknown) || !typed.right().has(unknown)) {
      return typed;
    } else if (!typed.difference().has(problem.variable())
        && unknown.name().equalsIgnoreCase(problem.variable().name())) {
      return new Equation(typed.left(), roles.readAs(unknown, problem.variable(), typed.right()));
    }
    return typed.left().equals(unknown) && unknown.name().equals("V")
        ? new Equation(unknown, roles.withoutUnit(unknown, typed.right()))
        : typed;
  }

  private Expr own(Expr typed) {
    return roles.resolved(renaming.isEmpty() ? typed : typed.substituteAsGiven(renaming));
  }

  /** "y(0) &gt; 0" chooses a branch as "y &gt; 0" does, if a condition gives y(0). */
  private boolean isPrescribed(Expr side) {
    return side.is(Function.VALUE_AT)
        && side.parts().get(0).equals(problem.unknown())
        && problem.prescribed(0, side.parts().get(1)).isPresent();
  }

  private boolean hasRange(Claims.Claim claim) {
    return inequalities(claim.entry())
        .anyMatch(
            each ->
                !Inequalities.ascending(each).isEmpty()
                    && new Tuple(each.sides()).has(problem.variable()));
  }

  private Stream<Formula> inequalities(Entry entry) {
    Inequalities reader = new Inequalities(source, claims.syntax(), variable);
    return Stream.concat(
            entry.restrictions().stream().flatMap(restriction -> reader.of(restriction).stream()),
            claims.syntax().ranges(entry.statement().start(), entry.statement().end()).stream())
        .map(
            each ->
                new Formula(
                    each.sides().stream()
                        .map(side -> isPrescribed(side) ? problem.unknown() : own(side))
                        .toList(),
                    each.relation()));
  }

  private List<Formula> restrictions(List<Claims.Claim> chosen) {
    List<List<Formula>> ranges =
        chosen.stream()
            .filter(this::hasRange)
            .map(claim -> inequalities(claim.entry()).toList())
            .distinct()
            .toList();
    if (ranges.size() > 1
        || (!ranges.isEmpty()
            && chosen.stream().anyMatch(claim -> claim.entry().link() == Link.OTHERWISE))) {
      throw source.error(
          chosen.get(chosen.size() - 1).entry().statement().start(),
          "These cases cannot be put together. Type them as in "
              + problem.unknown()
              + " = {0 for "
              + variable
              + " < 1; "
              + variable
              + " - 1 otherwise}.");
    }
    Expr claimed = new Tuple(chosen.stream().map(Claims.Claim::parts).toList());
    return Stream.concat(
            entries.subList(chosen.get(0).index(), entries.size()).stream()
                .flatMap(this::inequalities)
                .toList()
                .stream(),
            roles.values().stream().filter(value -> claimed.has(value.sides().get(1))))
        .distinct()
        .toList();
  }

  private Equation converted(Equation equation, Rational scale) {
    return scale.isOne() || !equation.isExplicitFor(problem.unknown())
        ? equation
        : new Equation(equation.left(), new Product(List.of(scale, equation.right())));
  }

  /** A product is zero where one of its factors is. */
  private Stream<Equation> factors(Equation equation) {
    Symbol unknown = problem.unknown();
    List<Expr> factors =
        equation.left().factors().stream().filter(factor -> factor.has(unknown)).toList();
    boolean splits =
        equation.right().isZero()
            && !factors.isEmpty()
            && factors.stream()
                .allMatch(
                    factor ->
                        factor.exponent() instanceof Rational power
                            && power.signum() > 0
                            && (factor.base() instanceof Sum || factor.base().equals(unknown)));
    return splits && (factors.size() > 1 || factors.get(0) instanceof Power)
        ? factors.stream().map(factor -> new Equation(factor.base(), ZERO))
        : Stream.of(equation);
  }
}
