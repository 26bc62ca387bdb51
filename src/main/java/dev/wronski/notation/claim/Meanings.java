package dev.wronski.notation.claim;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Label;
import dev.wronski.notation.statement.Names;
import dev.wronski.notation.statement.Rejections;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Words;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides which definition a letter has at each place of an answer. A name such as y_p or ω has one
 * meaning throughout. A constant's letter is often used twice, so its value belongs to the formula
 * that last used it: in "y_p = Ax, A = 1, y = A cos x + y_p" the second A is arbitrary.
 */
final class Meanings {
  /** Something is said of the family in one case, as in "constant for C = 0". */
  private static final Pattern CASE = Pattern.compile("\\p{L}{4} ++(?:for|when|if) ");

  private static final Pattern ANY_WORD =
      Pattern.compile("\\b(?!(?:where|with|and|or|const)\\b)\\p{L}{2,}+ ");

  private final Source source;
  private final List<Entry> entries;
  private final Claims claims;
  private final Names names;
  private final Choices choices;
  private final boolean general;
  private final boolean upperSign;

  /**
   * Where a definition has a ±, or gives two values with "or", the first or the second is taken.
   */
  Meanings(
      Source source,
      Problem problem,
      List<Entry> entries,
      Claims claims,
      Choices choices,
      boolean upperSign) {
    this.source = source;
    this.choices = choices;
    this.upperSign = upperSign;
    this.entries = entries;
    this.claims = claims;
    this.names = new Names(source);
    this.general = ClaimTraits.asksForAFamily(problem);
    Set<String> taken =
        Stream.concat(problem.parameters().stream().map(Symbol::name), Stream.of("e", "i"))
            .collect(Collectors.toSet());
    for (Claims.Definition definition : definitions()) {
      String name = definition.name();
      if (name.matches(".+1, ?2")) {
        String stem = name.replaceFirst("1, ?2", "");
        names.define(stem + 1, () -> claims.meaning(definition));
        names.define(
            stem + 2,
            () -> claims.meanings(definition).get(claims.meanings(definition).size() - 1));
      } else if (!taken.contains(name)
          && !(general && (isConstant(definition) || mayBeReused(definition)))) {
        names.define(name, () -> withOwnConstants(meaning(definition), definition.index()));
        definition
            .entry()
            .label()
            .filter(Label::namesAFunction)
            .ifPresent(
                label -> names.takeArgument(name, label.argument().orElse(problem.variable())));
      }
    }
  }

  private List<Claims.Definition> definitions() {
    List<Claims.Definition> all = claims.definitions();
    return IntStream.range(0, all.size())
        .filter(i -> !(upperSign && isAlternative(all, i)))
        .mapToObj(all::get)
        .toList();
  }

  private static boolean isAlternative(List<Claims.Definition> all, int i) {
    return i > 0
        && all.get(i).entry().link() == Link.OR
        && all.get(i).name().equals(all.get(i - 1).name());
  }

  /** Whether the two signs can give different meanings. */
  boolean haveTwoSigns() {
    List<Claims.Definition> all = claims.definitions();
    return IntStream.range(0, all.size())
        .anyMatch(
            i ->
                isAlternative(all, i)
                    || all.get(i).entry().sides().stream()
                        .anyMatch(side -> side.text().contains("±") || side.text().contains("∓")));
  }

  private Expr meaning(Claims.Definition definition) {
    List<Expr> both = claims.meanings(definition);
    return both.get(
        Rejections.keepsUpperSign(definition.entry()).orElse(upperSign) ? 0 : both.size() - 1);
  }

  /** A formula of the entry with this index, with all that it names written out. */
  Expr writtenOut(Expr formula, int index) {
    return names.writtenOut(withOwnConstants(formula, index), Set.of());
  }

  private Expr withOwnConstants(Expr formula, int index) {
    Map<Symbol, Expr> values = new HashMap<>();
    for (Claims.Definition later : definitions()) {
      if (later.index() > index && isConstant(later)) {
        // The c of "y = Ce^x, c = 3" is the C.
        formula.symbols().stream()
            .filter(
                letter ->
                    letter.name().equals(later.name())
                        || (!formula.has(Symbol.of(later.name()))
                            && letter.name().equalsIgnoreCase(later.name())
                            && !general))
            .filter(
                letter ->
                    !claims.isTheProblems(letter) && !isUsedBetween(letter, index, later.index()))
            .filter(
                letter ->
                    isAnExample(later, index)
                        ? isMeantAfterAll(later)
                        : !mayBeAnExample(later, index))
            .findFirst()
            .filter(
                letter ->
                    !values.containsKey(letter)
                        || later.entry().words().stream().allMatch(Words::isKnown)
                        || isMeantAfterAll(later)) // not the A of "amplitude A = 5"
            .ifPresent(letter -> values.put(letter, meaning(later)));
      } else if (general
          && later.index() < index
          && isConstant(later)
          && formula.has(Symbol.of(later.name()))
          && meaning(later).symbols().isEmpty()
          && isMeantAfterAll(later)) {
        values.put(Symbol.of(later.name()), meaning(later));
      }
    }
    return values.isEmpty() ? formula : formula.substituteAsGiven(values);
  }

  /** A value that seems to belong elsewhere is tried too, as that of a in "a = 3, y = Ce^(ax)". */
  private boolean isMeantAfterAll(Claims.Definition value) {
    return choices.decide(new Site("value", value.index(), value.index(), Doubt.RARE), false);
  }

  /** The k of a rate or a root may come again as an arbitrary constant. */
  private boolean mayBeReused(Claims.Definition definition) {
    return definition.name().matches("k\\d?")
        && definition.index() < claims.all().get(claims.all().size() - 1).index()
        && choices.decide(
            new Site("reused", definition.index(), definition.index(), Doubt.SLIP), false);
  }

  private static boolean isConstant(Claims.Definition definition) {
    return LetterRoles.isUsualConstant(Symbol.of(definition.name()))
        && !definition.name().matches("k.*|.+_[nkm]");
  }

  /** Whether a formula in the variable stands between two entries and has the letter. */
  private boolean isUsedBetween(Symbol letter, int from, int to) {
    return entries.subList(from + 1, to).stream()
        .anyMatch(
            entry ->
                entry
                        .label()
                        .filter(
                            label ->
                                !label.derived()
                                    && label.arguments().stream()
                                        .allMatch(argument -> Label.of(argument).isPresent())
                                    && !LetterRoles.isUsualConstant(Symbol.of(label.name())))
                        .isPresent()
                    && entry.sides().stream()
                        .skip(1)
                        .anyMatch(
                            side ->
                                side.text()
                                    .replaceAll("[_{}]|[a-z]{3,}", "")
                                    .contains(letter.name())));
  }

  /** The C = 0 of "y = Ce^x; for C = 0, y = 0" picks a member, and leaves the family as it is. */
  private boolean isAnExample(Claims.Definition definition, int user) {
    return general
        && claims.all().stream().anyMatch(claim -> claim.index() == user)
        && (claims.all().get(claims.all().size() - 1).index() > user
            || entries.subList(user + 1, definition.index() + 1).stream()
                .anyMatch(entry -> !entry.words().isEmpty())
            || entries.get(user).remarks().stream().anyMatch(Words::marksAStep)
            || definition.entry().link() == Link.OR
            || !definition.entry().remarks().isEmpty()
            || followsACondition(definition, user)
            || CASE.matcher(textAfter(user)).find())
        && claims.meaning(definition).symbols().isEmpty();
  }

  /**
   * Any other word near a value leaves that in doubt, so the family without the value is tried as a
   * slip.
   */
  private boolean mayBeAnExample(Claims.Definition definition, int user) {
    return general
        && claims.meaning(definition).symbols().isEmpty()
        && ANY_WORD.matcher(textAfter(user)).find()
        && choices.decide(
            new Site("example", definition.index(), definition.index(), Doubt.SLIP), false);
  }

  private String textAfter(int index) {
    List<Statement.Side> sides = entries.get(index).sides();
    return source.text().substring(sides.get(sides.size() - 1).to());
  }

  /** Whether something other than definitions leads to it, as in "if y(0) = 1, then C = 1". */
  private boolean followsACondition(Claims.Definition definition, int user) {
    return IntStream.range(user + 1, definition.index())
        .anyMatch(
            between -> claims.definitions().stream().noneMatch(other -> other.index() == between));
  }
}
