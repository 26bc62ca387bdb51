package dev.wronski.notation.statement;

import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.HALF;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.notation.text.Greek;
import dev.wronski.notation.text.Leftover;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sorts the entries of an answer into claims about the solution, definitions of names, and working.
 * In "r = 3, so y = Ce^(rx)" the first is a definition and the second a claim.
 */
final class Claims {
  /** What an entry says of the solution, with each ± taken both ways. */
  record Claim(Entry entry, int index, List<Equation> equations) {
    Expr parts() {
      return new Tuple(equations.stream().map(Equation::difference).toList());
    }
  }

  /** A name and the entry that gives its meaning, or that of its square. */
  record Definition(String name, int index, Entry entry, boolean squared) {}

  private static final Pattern SQUARE = Pattern.compile("(.+?)\\^\\{?2\\}?");

  private static final Pattern LEIBNIZ = Pattern.compile("d([^\\s/]{1,12}) */ *d");

  private final Source source;
  private final List<Entry> entries;
  private final Scope scope;
  private final Symbol unknown;
  private final Symbol variable;
  private final Choices choices;
  private final boolean levelCurves;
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
    this.levelCurves = levelCurves;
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
    for (int i = 0; i < entries.size(); i++) {
      try {
        sort(entries.get(i), i);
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

  private boolean isUnknown(Label label, Scope names) {
    String name = label.name().replaceFirst("(?i)_(?:g|gs|gen|general|tot|total|final)$", "");
    return !label.derived()
        && label.arguments().size() < 2
        && label.arguments().stream().allMatch(argument -> Label.of(argument).isPresent())
        && (name.equals(unknown.name())
            || (name.equalsIgnoreCase(unknown.name())
                && !names.declares(name)
                && !LetterRoles.isUsualConstant(Symbol.of(name))));
  }

  private void sort(Entry entry, int index) {
    // In y(x + C) = 1 the bracket is a factor.
    Optional<Label> label =
        entry
            .label()
            .filter(
                found ->
                    found.arguments().stream()
                        .allMatch(
                            argument ->
                                Label.of(argument).isPresent()
                                    || argument.matches("[-\\d./ ]*+(?:pi|π|∞)?[\\d/]*+")));

    Matcher power = SQUARE.matcher(entry.sides().get(0).text());
    Optional<String> square =
        power.matches()
            ? Label.of(power.group(1)).map(Label::name).filter(name -> !scope.declares(name))
            : Optional.empty();
    if (label.filter(found -> isUnknown(found, scope)).isPresent()) {
      claim(entry, index, List.of(unknown), read(chains.result(entry)));
    } else if (label.filter(found -> found.name().equals(unknown.name())).isPresent()
        || restatesTheProblem(entry)) {
      if (entries.size() == 1) {
        throw error(
            entry,
            "This is not yet the solution: it has a derivative or a value of "
                + unknown
                + " on its left. Type "
                + unknown
                + " = …");
      }
      fitted(entry, index);
    } else if (entry.sides().size() == 1) {
      bare(entry, index);
    } else if (label.isPresent() && !label.get().name().equals(variable.name())) {
      labelled(entry, index, label.get());
    } else if (square.isPresent() && !read(chains.result(entry)).get(0).anyMatch(scope::varies)) {
      definitions.add(new Definition(square.get(), index, entry, true));
    } else if (entries.size() > 1 && constants.isAboutConstants(entry.sides())) {
      constants.take(entry, index, entry.sides()).ifPresent(definitions::add);
    } else {
      relation(entry, index, entry.sides());
    }
  }

  /**
   * A value of the unknown may fix a constant, as y(0) = A = 3 does. Other working is passed over.
   */
  private void fitted(Entry entry, int index) {
    List<Statement.Side> chain = entry.sides().subList(1, entry.sides().size());
    try {
      if (hasConditions && constants.isAboutConstants(chain)) {
        constants.take(entry, index, chain).ifPresent(definitions::add);
      }
    } catch (UnreadableException working) {
      if (hasConditions
          && chain.size() > 1
          && !claims.isEmpty()
          && hasOwnLetters(claims.get(claims.size() - 1))) {
        throw working;
      }
    }
  }

  private boolean hasOwnLetters(Claim claim) {
    return !constants.own(claim.parts()).isEmpty();
  }

  /**
   * A formula after words that are not all understood. It is something else if they say so, as in
   * "integrating factor e^x". Otherwise it may be the answer again, and a number may be a
   * constant's value.
   */
  private void mention(Entry entry, int index, List<Expr> values) {
    if (entry.words().stream().anyMatch(Words::marksAStep)) {
      return;
    } else if (values.get(0).has(variable)) {
      claim(entry, index, List.of(unknown), values);
    } else if (hasOwnLetters(claims.get(claims.size() - 1))) {
      choices.leave(entry.sides().get(0).text(), Leftover.Effect.COMPLETES);
    }
  }

  private boolean mentionsUnknown(Statement.Side side) {
    return side.text().contains(Greek.letter(unknown.name()))
        || side.text().contains(unknown.name());
  }

  /** Whether its left side has y' or dy/dx in it. */
  private boolean restatesTheProblem(Entry entry) {
    String left = entry.sides().get(0).text();
    String name = Greek.letter(unknown.name());
    return left.contains(name + "'")
        || LEIBNIZ.matcher(left).results().anyMatch(match -> match.group(1).endsWith(name));
  }

  /**
   * A formula with no = is the solution itself, unless it belongs to a list of roots or the like.
   */
  private void bare(Entry entry, int index) {
    List<Expr> values = read(entry.sides().get(0));
    boolean follows = !claims.isEmpty() && claims.get(claims.size() - 1).index() == index - 1;
    boolean equations =
        entries.stream()
            .filter(other -> other.sides().size() > 1)
            .anyMatch(other -> other.sides().stream().anyMatch(this::mentionsUnknown));
    if (values.get(0).has(unknown) && levelCurves) {
      claim(entry, index, values, List.of(Symbol.of("C0")));
    } else if (values.get(0).has(unknown)) {
      throw error(
          entry,
          "The answer has "
              + unknown
              + " in it but no =. Type "
              + unknown
              + " = … in terms of "
              + variable
              + ", or a whole equation.");
    } else if (!claims.isEmpty()
        && entry.words().stream().anyMatch(word -> !Words.isKnown(word) || Words.marksAStep(word))
        && entry.words().stream().noneMatch(Words::isWeighty)) {
      mention(entry, index, values);
    } else if (index > 0
        && (entry.link() == Link.NONE
            || entry.link() == Link.WHERE
            || (entry.link() == Link.COLON && equations && follows && entry.words().isEmpty())
            || (equations && entry.link() == Link.LINE)
            || (follows && values.get(0) instanceof Symbol letter && !letter.equals(variable)))) {
      throw error(
          entry,
          "It is not clear how this belongs to the answer. Put it into the formula, or leave it"
              + " out.");
    } else if (levelCurves) {
      throw withoutUnknown(entry);
    } else if (follows
        || (!values.get(0).symbols().isEmpty() && !Remainder.is(values.get(0)))
        || (index == 0 && !equations)
        || (entry.link() == Link.THEN && !equations)) {
      claim(entry, index, List.of(unknown), values);
    } else {
      throw error(entry, "It is not clear how this number belongs to the answer.");
    }
  }

  /**
   * F(x, y) = x² + y² = C is a claim, and so is C = x² + y². But u = 1/y and C = 3 define names.
   */
  private void labelled(Entry entry, int index, Label label) {
    List<Statement.Side> rest = entry.sides().subList(1, entry.sides().size());
    boolean holdsUnknown =
        rest.stream()
            .filter(this::mentionsUnknown)
            .anyMatch(
                side ->
                    read(side).get(0).anyMatch(unknown::equals)
                        && !read(side).get(0).calls(VALUE_AT));
    boolean function = label.arguments().size() == 2 || label.name().matches("[FfGHIUV]|[Pp][hs]i");
    if (!holdsUnknown) {
      if (!label.derived()
          && label.arguments().stream().allMatch(argument -> Label.of(argument).isPresent())
          && !rest.get(0).text().matches("(?i)const\\w*+\\.?")) {
        // Whatever could not be read on the way to this value was working.
        objections
            .keySet()
            .removeIf(
                earlier ->
                    earlier < index
                        && entries.get(earlier).sides().size() > 1
                        && entries.get(earlier).sides().stream().noneMatch(this::mentionsUnknown));
        // A = B = 1 defines two names.
        entry.sides().subList(0, entry.sides().size() - entry.unlabelled().size()).stream()
            .filter(name -> !scope.varies(name.label().orElseThrow().name()))
            .forEach(
                name ->
                    definitions.add(
                        new Definition(name.label().orElseThrow().name(), index, entry, false)));
      }
    } else if (rest.size() > 1
        && (function || !LetterRoles.isUsualConstant(Symbol.of(label.name())))) {
      relation(entry, index, rest);
    } else if (function && levelCurves) {
      claim(entry, index, read(rest.get(0)), List.of(Symbol.of("C0")));
    } else if (scope.known().contains(label.name())
        || (label.arguments().isEmpty()
            && !function
            && (entries.size() == 1 || LetterRoles.isUsualConstant(Symbol.of(label.name()))))) {
      relation(entry, index, entry.sides());
    } else {
      definitions.add(new Definition(label.name(), index, entry, false));
    }
  }

  /** Of a chain, the last side with the unknown and the last without it. */
  private void relation(Entry entry, int index, List<Statement.Side> chain) {
    List<List<Expr>> sides = chain.stream().map(this::read).toList();
    int with =
        IntStream.range(0, sides.size())
            .filter(i -> sides.get(i).get(0).has(unknown))
            .max()
            .orElse(-1);
    boolean ofVariable = with < 0 && entry.name().filter(variable.name()::equals).isPresent();
    if (ofVariable
        && entries.size() > 1
        && entry.words().stream().allMatch(word -> Words.isKnown(word) && !Words.marksAStep(word))
        && !sides.get(1).get(0).symbols().stream().allMatch(this::isTheProblems)) {
      abscissas.add(
          new Claim(
              entry, index, List.of(new Equation(variable, sides.get(sides.size() - 1).get(0)))));
    } else if (ofVariable && claims.stream().anyMatch(claim -> claim.parts().has(variable))) {
      return; // a remark such as "which blows up at x = 1"
    } else if (with < 0) {
      throw withoutUnknown(entry);
    } else {
      int other =
          IntStream.range(0, sides.size())
              .filter(i -> !sides.get(i).get(0).has(unknown))
              .max()
              .orElse(with - 1);
      boolean explicit = sides.get(with).get(0).equals(unknown);
      claim(
          entry,
          index,
          sides.get(explicit ? with : Math.min(with, other)),
          sides.get(explicit ? other : Math.max(with, other)));
    }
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
   * the particular solution. Any other name is tried as a slip.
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
          || choices.decide(new Site("renamed", each.index(), each.index(), Doubt.SLIP), false)) {
        definitions.remove(each);
        claims.removeIf(earlier -> !particular);
        claim(each.entry(), each.index(), List.of(unknown), meanings(each));
      }
    }
  }

  private void claim(Entry entry, int index, List<Expr> left, List<Expr> right) {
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

  private List<Expr> read(Statement.Side side) {
    return syntax.read(side.from(), side.to());
  }

  private UnreadableException withoutUnknown(Entry entry) {
    return error(
        entry,
        "This equation does not have the unknown " + unknown + " in it. Type " + unknown + " = …");
  }

  private UnreadableException error(Entry entry, String message) {
    return source.error(entry.sides().get(0).from(), message);
  }
}
