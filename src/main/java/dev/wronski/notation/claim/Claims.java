package dev.wronski.notation.claim;

import static dev.wronski.algebra.Rational.HALF;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Label;
import dev.wronski.notation.statement.Rejections;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Words;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.notation.text.Greek;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an answer claims and defines, and whether all that matters in it has found a role. */
final class Claims {
  /** What an entry says of the solution, with each ± taken both ways. */
  record Claim(Entry entry, int index, List<Equation> equations) {
    Expr parts() {
      return new Tuple(equations.stream().map(Equation::difference).toList());
    }
  }

  /** A name and the entry that gives its meaning, or that of its square. */
  record Definition(String name, int index, Entry entry, boolean squared) {}

  /**
   * An integrating factor, a Wronskian, a velocity or an acceleration, a part of the solution, or a
   * partial derivative.
   */
  private static final Pattern AUXILIARY =
      Pattern.compile("mu|[IWMNav]|.+_(?:[hcpxy]|hom|part|ss|tr.*)");

  private final Source source;
  private final List<Entry> entries;
  private final Scope scope;
  private final Symbol unknown;
  private final Symbol variable;
  private final Choices choices;

  private final FormulaSyntax syntax;
  private final Chains chains;
  private final ConstantEquations constants;
  private final boolean hasConditions;
  private final List<Claim> claims = new ArrayList<>();
  private final List<Claim> abscissas = new ArrayList<>();
  private final List<Definition> definitions = new ArrayList<>();

  /** Why each entry is no claim. That matters if no claim follows it. */
  private final NavigableMap<Integer, UnreadableException> objections = new TreeMap<>();

  /**
   * @param levelCurves whether a function of both letters stands for "function = constant"
   */
  Claims(
      Source source,
      List<Entry> entries,
      Scope given,
      Choices choices,
      boolean levelCurves,
      boolean hasConditions) {
    this.hasConditions = hasConditions;
    this.source = source;
    this.entries = entries;
    this.unknown = Symbol.of(given.unknowns().iterator().next());
    this.variable = Symbol.of(given.variable());
    this.choices = choices;

    List<Label> named =
        entries.stream()
            .filter(entry -> entries.size() > 1)
            .flatMap(entry -> entry.label().stream())
            .filter(
                label ->
                    !label.derived()
                        && !given.declares(label.name())
                        && !label.name().matches("[ei]")
                        && !isUnknown(label, given))
            .toList();
    this.scope =
        given
            .defining(named.stream().map(Label::name).collect(Collectors.toSet()))
            .withFunctions(named.stream().filter(Label::namesAFunction).map(Label::name).toList());
    this.syntax = new FormulaSyntax(source, scope, choices);
    this.chains = new Chains(syntax, unknown, choices);
    this.constants = new ConstantEquations(syntax, scope);
    EntrySorter sorter = new EntrySorter(this, entries, scope, choices, levelCurves, hasConditions);
    for (int i = 0; i < entries.size(); i++) {
      try {
        sorter.sort(entries.get(i), i);
      } catch (UnreadableException malformed) {
        if (!isInACheck(i)) {
          objections.put(i, malformed);
        }
      }
    }
    if (claims.isEmpty()) {
      adoptRelabelled();
    } else {
      adoptLast();
    }
    Map.Entry<Integer, UnreadableException> open =
        objections.ceilingEntry(
            claims.isEmpty() ? objections.isEmpty() ? 0 : objections.lastKey() : firstOfLastList());
    if (open != null) {
      throw open.getValue();
    } else if (claims.isEmpty()) {
      throw withoutUnknown(entries.get(entries.size() - 1));
    }
    OptionalInt unsolved =
        constants.firstOpen(
            firstOfLastList(),
            definitions.stream().map(Definition::name).collect(Collectors.toSet()));
    if (unsolved.isPresent() && hasOwnLetters(claims.get(claims.size() - 1))) {
      throw error(
          entries.get(unsolved.getAsInt()),
          "This equation for a constant is not yet solved. Solve it, and put the value into the"
              + " formula.");
    }
  }

  List<Claim> all() {
    return claims;
  }

  /** The formulas for the variable, which a solution in parametric form has. */
  List<Claim> abscissas() {
    return abscissas;
  }

  List<Definition> definitions() {
    return definitions;
  }

  boolean isTheProblems(Symbol letter) {
    return scope.varies(letter.name()) || scope.known().contains(letter.name());
  }

  ConstantEquations constants() {
    return constants;
  }

  /** Lets the entries at these places pass as working, though they could not be read. */
  void withdrawObjections(Predicate<Integer> places) {
    objections.keySet().removeIf(places);
  }

  FormulaSyntax syntax() {
    return syntax;
  }

  /**
   * Whether the entry follows the word "check", and is no formula for the unknown or a constant.
   */
  private boolean isInACheck(int index) {
    return !claims.isEmpty()
        && entries.get(index).label().isEmpty()
        && entries.get(index).sides().size() > 1
        && entries.subList(claims.get(claims.size() - 1).index() + 1, index + 1).stream()
            .flatMap(entry -> entry.words().stream())
            .anyMatch(word -> word.matches("check.*|verif.*"));
  }

  /** A solution that cannot be read is no mere working if it is listed with the last one. */
  private int firstOfLastList() {
    int first = claims.get(claims.size() - 1).index();
    while (first > 0
        && entries.get(first).link().lists()
        && entries.get(first - 1).label().filter(label -> isUnknown(label, scope)).isPresent()) {
      first--;
    }
    return first;
  }

  boolean isUnknown(Label label, Scope names) {
    String name = label.name().replaceFirst("(?i)_(?:g|gs|gen|general|tot|total|final)$", "");
    return !label.derived()
        && label.arguments().size() < 2
        && label.arguments().stream().allMatch(argument -> Label.of(argument).isPresent())
        && (name.equals(unknown.name())
            || (name.equalsIgnoreCase(unknown.name())
                && !names.declares(name)
                && !usesBothCases(name)
                && !LetterRoles.isUsualConstant(Symbol.of(name))));
  }

  /** In q = Q(1 − e^(−t)) the capital is a letter of its own. */
  private boolean usesBothCases(String other) {
    return entries.stream()
        .anyMatch(
            entry ->
                entry.name().equals(Optional.of(unknown.name()))
                    && entry.sides().stream()
                        .skip(1)
                        .anyMatch(side -> side.text().contains(other)));
  }

  boolean hasOwnLetters(Claim claim) {
    return !constants.own(claim.parts()).isEmpty();
  }

  private void adoptRelabelled() {
    for (Relabelling.Adopted adopted :
        new Relabelling(source, scope, this::meanings).among(definitions)) {
      if (adopted.function().isEmpty()) {
        definitions.remove(adopted.value());
        choices.remark(
            Sentence.of("Your {} was read as {}.", Symbol.of(adopted.value().name()), unknown));
      }
      claim(
          adopted.value().entry(),
          Math.min(adopted.value().index(), adopted.function().orElse(adopted.value()).index()),
          List.of(adopted.function().map(this::meaning).orElse(unknown)),
          meanings(adopted.value()));
    }
  }

  /**
   * A last formula under another name may be the answer. With conditions, an unused "y_p = …" is
   * the particular solution. For any other name, the less likely role is tried as a slip.
   */
  private void adoptLast() {
    int last = claims.get(claims.size() - 1).index();
    for (Definition each : List.copyOf(definitions)) {
      if (each.index() < last
          || each.entry().link() == Link.WHERE
          || claims.stream().anyMatch(claim -> claim.parts().has(Symbol.of(each.name())))
          || !each.entry()
              .sides()
              .get(each.entry().sides().size() - 1)
              .text()
              .contains(Greek.letter(variable.name()))) {
        continue;
      }
      boolean particular =
          hasConditions
              && each.name().matches(Pattern.quote(unknown.name()) + "_(?i:p|ps|part.*|ivp)");
      if (particular
          || choices.decide(
              new Site("renamed", each.index(), each.index(), Doubt.SLIP), concludes(each))) {
        definitions.remove(each);
        claims.removeIf(earlier -> !particular);
        claim(each.entry(), each.index(), List.of(unknown), meanings(each));
      }
    }
  }

  /**
   * Whether a last formula rather is the answer. It is, unless its words or its name say what else
   * it is.
   */
  private boolean concludes(Definition last) {
    Claim before = claims.get(claims.size() - 1);
    boolean isFamily =
        hasOwnLetters(before) && before.equations().get(0).isExplicitFor(unknown) && !hasConditions;
    return !scope.known().contains(last.name())
        && last.entry().words().stream().allMatch(Words::isIdle)
        && !last.entry()
            .sides()
            .get(last.entry().sides().size() - 1)
            .text()
            .contains(Greek.letter(unknown.name()))
        && !AUXILIARY.matcher(last.name()).matches()
        && !(isFamily && last.name().matches(".+\\d|[ghu]"));
  }

  void claim(Entry entry, int index, List<Expr> left, List<Expr> right) {
    List<Equation> equations =
        Stream.of(
                new Equation(left.get(0), right.get(0)),
                new Equation(left.get(left.size() - 1), right.get(right.size() - 1)))
            .distinct()
            .toList();
    claims.add(
        new Claim(
            entry,
            index,
            Rejections.keepsUpperSign(entry)
                .map(upper -> List.of(equations.get(upper ? 0 : equations.size() - 1)))
                .orElse(equations)));
  }

  /** The meaning that a definition gives. From ω² = k/m, ω is the positive root. */
  Expr meaning(Definition definition) {
    return meanings(definition).get(0);
  }

  /** Both meanings, where the definition has a ±. */
  List<Expr> meanings(Definition definition) {
    return read(chains.result(definition.entry())).stream()
        .map(value -> definition.squared() ? new Power(value, HALF) : value)
        .toList();
  }

  List<Expr> read(Statement.Side side) {
    return syntax.read(side.from(), side.to());
  }

  UnreadableException withoutUnknown(Entry entry) {
    return error(
        entry,
        "This equation does not have the unknown " + unknown + " in it. Type " + unknown + " = …");
  }

  UnreadableException error(Entry entry, String message) {
    return source.error(entry.sides().get(0).from(), message);
  }
}
