package dev.wronski.notation.claim;

import static dev.wronski.algebra.Function.VALUE_AT;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.claim.Claims.Claim;
import dev.wronski.notation.claim.Claims.Definition;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Label;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Words;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Greek;
import dev.wronski.notation.text.Leftover;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Remainder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells what an entry of an answer is: a claim about the solution, the definition of a name, or
 * working. In "r = 3, so y = Ce^(rx)" the first is a definition and the second a claim.
 */
final class EntrySorter {
  private static final Pattern SQUARE = Pattern.compile("(.+?)\\^\\{?2\\}?");
  private static final Pattern LEIBNIZ = Pattern.compile("d([^\\s/]{1,12}) */ *d");

  private final Claims filed;
  private final List<Entry> entries;
  private final Scope scope;
  private final Symbol unknown;
  private final Symbol variable;
  private final Choices choices;
  private final Chains chains;
  private final ConstantEquations constants;
  private final boolean levelCurves;
  private final boolean hasConditions;

  /**
   * @param filed takes what is found, and holds what the earlier entries were
   * @param levelCurves whether a function of both letters stands for "function = constant"
   */
  EntrySorter(
      Claims filed,
      List<Entry> entries,
      Scope scope,
      Choices choices,
      boolean levelCurves,
      boolean hasConditions) {
    this.filed = filed;
    this.entries = entries;
    this.scope = scope;
    this.unknown = Symbol.of(scope.unknowns().iterator().next());
    this.variable = Symbol.of(scope.variable());
    this.choices = choices;
    this.chains = new Chains(filed.syntax(), unknown, choices);
    this.constants = filed.constants();
    this.levelCurves = levelCurves;
    this.hasConditions = hasConditions;
  }

  /**
   * Files one entry.
   *
   * @throws UnreadableException if it has no role
   */
  void sort(Entry entry, int index) {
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
    if (entry.sides().size() == 2
        && entries.size() > 1
        && entry.sides().stream()
            .allMatch(
                side ->
                    side.label()
                        .filter(
                            found ->
                                found.name().equals(unknown.name())
                                    && !found.derived()
                                    && found.arguments().stream()
                                        .anyMatch(argument -> argument.contains(variable.name())))
                        .isPresent())) {
      choices.leave(
          entry.sides().get(0).text(), Leftover.Effect.values()); // a period, as in y(t + 2) = y(t)
    } else if (label.filter(found -> filed.isUnknown(found, scope)).isPresent()) {
      filed.claim(entry, index, List.of(unknown), filed.read(chains.result(entry)));
    } else if (label.filter(found -> found.name().equals(unknown.name())).isPresent()
        || restatesTheProblem(entry)) {
      if (entries.size() == 1) {
        throw filed.error(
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
    } else if (square.isPresent()
        && !filed.read(chains.result(entry)).get(0).anyMatch(scope::varies)) {
      filed.definitions().add(new Definition(square.get(), index, entry, true));
    } else if (entries.size() > 1 && constants.isAboutConstants(entry.sides())) {
      constants.take(entry, index, entry.sides()).ifPresent(filed.definitions()::add);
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
        constants.take(entry, index, chain).ifPresent(filed.definitions()::add);
      }
    } catch (UnreadableException working) {
      if (hasConditions
          && chain.size() > 1
          && !filed.all().isEmpty()
          && filed.hasOwnLetters(filed.all().get(filed.all().size() - 1))) {
        throw working;
      }
    }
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
      filed.claim(entry, index, List.of(unknown), values);
    } else if (filed.hasOwnLetters(filed.all().get(filed.all().size() - 1))) {
      choices.leave(entry.sides().get(0).text(), Leftover.Effect.COMPLETES);
    }
  }

  /**
   * Files a formula that goes on listing the values of a name: "A = e^c or −e^c", or the roots in
   * "r = 2, 3" if no formula holds that r.
   */
  private boolean isAnotherValue(Entry entry, int index, Expr value) {
    List<Definition> definitions = filed.definitions();
    if (definitions.isEmpty()
        || definitions.get(definitions.size() - 1).index() != index - 1
        || !entry.link().lists()
        || scope.varies(value)) {
      return false;
    }
    Definition last = definitions.get(definitions.size() - 1);
    boolean unused =
        !filed.all().isEmpty()
            && last.name().matches("[mr]|lambda")
            && filed.all().stream().noneMatch(claim -> claim.parts().has(Symbol.of(last.name())));
    if (entry.link() == Link.OR || unused) {
      definitions.add(
          new Definition(
              last.name(),
              index,
              entry.withSides(last.entry().sides().get(0), entry.sides().get(0)),
              last.squared()));
    }
    return entry.link() == Link.OR || unused;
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
    List<Expr> values = filed.read(entry.sides().get(0));
    boolean follows =
        !filed.all().isEmpty() && filed.all().get(filed.all().size() - 1).index() == index - 1;
    boolean equations =
        entries.stream()
            .filter(other -> other.sides().size() > 1)
            .anyMatch(other -> other.sides().stream().anyMatch(this::mentionsUnknown));
    if (values.get(0).has(unknown) && levelCurves) {
      filed.claim(entry, index, values, List.of(Symbol.of("C0")));
    } else if (values.get(0).has(unknown)) {
      throw filed.error(
          entry,
          "The answer has "
              + unknown
              + " in it but no =. Type "
              + unknown
              + " = … in terms of "
              + variable
              + ", or a whole equation.");
    } else if (!filed.all().isEmpty()
        && entry.words().stream().anyMatch(word -> !Words.isKnown(word) || Words.marksAStep(word))
        && entry.words().stream().noneMatch(Words::isWeighty)) {
      mention(entry, index, values);
    } else if (isAnotherValue(entry, index, values.get(0))) {
      return;
    } else if (index > 0
        && (entry.link() == Link.NONE
            || entry.link() == Link.WHERE
            || (entry.link() == Link.COLON && equations && follows && entry.words().isEmpty())
            || (equations && entry.link() == Link.LINE)
            || (follows && values.get(0) instanceof Symbol letter && !letter.equals(variable)))) {
      throw filed.error(
          entry,
          "It is not clear how this belongs to the answer. Put it into the formula, or leave it"
              + " out.");
    } else if (levelCurves) {
      throw filed.withoutUnknown(entry);
    } else if (follows
        || (!values.get(0).symbols().isEmpty() && !Remainder.is(values.get(0)))
        || (index == 0 && !equations)
        || (entry.link() == Link.THEN && !equations)) {
      filed.claim(entry, index, List.of(unknown), values);
    } else {
      throw filed.error(entry, "It is not clear how this number belongs to the answer.");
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
                    filed.read(side).get(0).anyMatch(unknown::equals)
                        && !filed.read(side).get(0).calls(VALUE_AT));
    boolean function = label.arguments().size() == 2 || label.name().matches("[FfGHIUV]|[Pp][hs]i");
    if (!holdsUnknown
        && label.derived()
        && LetterRoles.isUsualConstant(Symbol.of(label.name()))
        && !filed.all().isEmpty()
        && filed.all().get(filed.all().size() - 1).parts().has(new Symbol(label.name(), 1))) {
      // The constant c' has been given a meaning, which is harmless only if that is a new letter.
      choices.leave(entry.sides().get(0).text(), Leftover.Effect.values());
    } else if (!holdsUnknown) {
      if (!label.derived()
          && label.arguments().stream().allMatch(argument -> Label.of(argument).isPresent())
          && !rest.get(rest.size() - 1).text().matches("(?i)const\\w*+\\.?")) {
        // Whatever could not be read on the way to this value was working.
        filed.withdrawObjections(
            earlier ->
                earlier < index
                    && entries.get(earlier).sides().size() > 1
                    && entries.get(earlier).sides().stream().noneMatch(this::mentionsUnknown));
        // A = B = 1 defines two names.
        entry.sides().subList(0, entry.sides().size() - entry.unlabelled().size()).stream()
            .filter(name -> !scope.varies(name.label().orElseThrow().name()))
            .forEach(
                name ->
                    filed
                        .definitions()
                        .add(
                            new Definition(
                                name.label().orElseThrow().name(), index, entry, false)));
      }
    } else if (entries.size() > 1
        && label
            .name()
            .matches(
                "[A-Za-z]++_(?:"
                    + Pattern.quote(variable.name())
                    + "|"
                    + Pattern.quote(unknown.name())
                    + ")")) {
      return; // a partial derivative, as in the check F_y = x² + 2y
    } else if (rest.size() > 1
        && (function || !LetterRoles.isUsualConstant(Symbol.of(label.name())))) {
      relation(entry, index, rest);
    } else if (function && levelCurves) {
      filed.claim(entry, index, filed.read(rest.get(0)), List.of(Symbol.of("C0")));
    } else if (scope.known().contains(label.name())
        || (label.arguments().isEmpty()
            && !function
            && (entries.size() == 1 || LetterRoles.isUsualConstant(Symbol.of(label.name()))))) {
      relation(entry, index, entry.sides());
    } else {
      filed.definitions().add(new Definition(label.name(), index, entry, false));
    }
  }

  /** Of a chain, the last side with the unknown and the last without it. */
  private void relation(Entry entry, int index, List<Statement.Side> chain) {
    List<List<Expr>> sides = chain.stream().map(filed::read).toList();
    int with =
        IntStream.range(0, sides.size())
            .filter(i -> sides.get(i).get(0).has(unknown))
            .max()
            .orElse(-1);
    boolean ofVariable = with < 0 && entry.name().filter(variable.name()::equals).isPresent();
    if (ofVariable
        && entries.size() > 1
        && entry.words().stream().allMatch(word -> Words.isKnown(word) && !Words.marksAStep(word))
        && !sides.get(1).get(0).symbols().stream().allMatch(filed::isTheProblems)) {
      filed
          .abscissas()
          .add(
              new Claim(
                  entry,
                  index,
                  List.of(new Equation(variable, sides.get(sides.size() - 1).get(0)))));
    } else if (ofVariable && filed.all().stream().anyMatch(claim -> claim.parts().has(variable))) {
      return; // a remark such as "which blows up at x = 1"
    } else if (with < 0) {
      throw filed.withoutUnknown(entry);
    } else {
      int other =
          IntStream.range(0, sides.size())
              .filter(i -> !sides.get(i).get(0).has(unknown))
              .max()
              .orElse(with - 1);
      boolean explicit = sides.get(with).get(0).equals(unknown);
      filed.claim(
          entry,
          index,
          sides.get(explicit ? with : Math.min(with, other)),
          sides.get(explicit ? other : Math.max(with, other)));
    }
  }
}
