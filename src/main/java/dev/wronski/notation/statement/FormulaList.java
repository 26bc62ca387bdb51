package dev.wronski.notation.statement;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Greek;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Remainders;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * An answer that is one formula or a list of them, in one way of reading it. Labels and remarks are
 * taken off, and the names that it defines are written out.
 *
 * @param decimals the numbers that were typed as decimals
 */
public record FormulaList(List<Item> items, Set<Rational> decimals) {
  private static final int MOST_ITEMS = 16;
  private static final int MOST_SIDES = 4;

  /**
   * One entry of the list.
   *
   * @param sides the formula, or the sides of a chain such as π²/4 ≈ 2.467
   * @param range where it holds, as the ascending sides of a chain such as 0 ≤ x &lt; ξ; or empty
   */
  public record Item(List<Expr> sides, List<Expr> range) {
    /** Whether the range puts one letter below another; empty if it does not name both. */
    public Optional<Boolean> isBelow(Symbol one, Symbol other) {
      return range.contains(one) && range.contains(other)
          ? Optional.of(range.indexOf(one) < range.indexOf(other))
          : Optional.empty();
    }
  }

  /**
   * Reads an answer in every way that it could be meant.
   *
   * @throws UnreadableException if it is malformed or beyond a limit
   */
  public static Readings<FormulaList> read(String text, Scope scope) {
    Source source = Spellings.unify(Remainders.marked(text, scope.known()));
    return new Readings<>(source, choices -> read(source, scope, choices));
  }

  private static FormulaList read(Source source, Scope scope, Choices choices) {
    List<Entry> all = Entry.of(source, scope, choices);
    all.forEach(entry -> entry.refuseWeightyWords(source));
    List<Entry> entries =
        all.stream().filter(entry -> !isSolvedBy(entry, all.get(all.size() - 1))).toList();
    Set<String> defined = new HashSet<>();
    entries.forEach(
        entry ->
            entry
                .name()
                .filter(name -> entries.size() > 1 && !scope.declares(name))
                .ifPresent(defined::add));
    FormulaSyntax syntax = new FormulaSyntax(source, scope.defining(defined), choices);
    Names names = new Names(source);
    Map<Entry, List<Item>> typed = new LinkedHashMap<>();
    for (Entry entry : entries) {
      List<Item> items = items(entry, syntax, source);
      typed.put(entry, items);
      entry
          .name()
          .filter(defined::contains)
          .ifPresent(name -> names.define(name, () -> last(items.get(0).sides())));
    }
    typed.replaceAll(
        (entry, items) -> {
          Set<Symbol> own = entry.name().map(name -> Set.of(Symbol.of(name))).orElse(Set.of());
          UnaryOperator<Expr> writeOut =
              side -> syntax.defined(names.writtenOut(side, own), entry.statement().start());
          return items.stream()
              .map(item -> new Item(item.sides().stream().map(writeOut).toList(), item.range()))
              .toList();
        });
    // In "y1 = …, y2 = …, y = A y1 + B y2" the last is the answer. Without it, the others are.
    boolean whole =
        entries.stream()
            .anyMatch(
                entry ->
                    entry.name().filter(name -> name.length() > 1).isEmpty()
                        && entry.link() != Link.WHERE);
    typed
        .keySet()
        .removeIf(
            entry ->
                entry.name().filter(names::isUsed).isPresent()
                    && (whole || entry.link() == Link.WHERE));
    List<Item> items = typed.values().stream().flatMap(List::stream).distinct().toList();
    if (items.isEmpty()) {
      throw source.error(0, "There is nothing to read. Type a formula.");
    } else if (items.size() > MOST_ITEMS) {
      throw source.error(
          0, "The answer lists more than " + MOST_ITEMS + " solutions, which is the limit.");
    } else if (scope.unknowns().isEmpty()
        && items.stream()
            .flatMap(item -> item.sides().stream())
            .anyMatch(FormulaSyntax::hasDerivative)) {
      throw source.error(0, "The answer still has a derivative in it. Give the formula itself.");
    }
    return new FormulaList(items, syntax.decimals());
  }

  /** The entry with the upper sign of each ±, and with the lower. */
  private static List<Item> items(Entry entry, FormulaSyntax syntax, Source source) {
    List<Statement.Side> typed = entry.unlabelled();
    if (typed.size() > MOST_SIDES) {
      throw source.error(
          typed.get(MOST_SIDES).from(),
          "A chain may have " + MOST_SIDES + " sides, which is the limit.");
    }
    List<List<Expr>> sides =
        typed.stream().map(side -> syntax.read(side.from(), side.to())).toList();
    List<Expr> range = new ArrayList<>();
    entry.restrictions().stream()
        .map(Restriction::statement)
        .filter(chain -> chain.isRange() && chain.relations().stream().allMatch(Relation::orders))
        .findFirst()
        .ifPresent(
            chain ->
                chain
                    .sides()
                    .forEach(
                        side ->
                            range.add(
                                chain.relations().get(0).descends() ? 0 : range.size(),
                                syntax.read(side.from(), side.to()).get(0))));
    List<Item> both =
        List.of(
            new Item(sides.stream().map(values -> values.get(0)).toList(), range),
            new Item(sides.stream().map(FormulaList::last).toList(), range));
    return Rejections.keepsUpperSign(entry)
        .map(upper -> List.of(both.get(upper ? 0 : 1)))
        .orElse(both);
  }

  /** In "kv² = mg, so v = √(mg/k)" the first entry is only the equation for the last. */
  private static boolean isSolvedBy(Entry entry, Entry last) {
    return entry.sides().size() > 1
        && entry.label().isEmpty()
        && last.link() != Link.WHERE
        && last.name()
            .filter(name -> entry.sides().get(0).text().contains(Greek.letter(name)))
            .isPresent();
  }

  private static Expr last(List<Expr> formulas) {
    return formulas.get(formulas.size() - 1);
  }

  /** The result of each item: its only side, or the last of its chain. */
  public List<Expr> formulas() {
    return items.stream().map(item -> last(item.sides())).toList();
  }

  /** How many sides the longest chain has. */
  public int sides() {
    return items.stream().mapToInt(item -> item.sides().size()).max().orElseThrow();
  }

  /** The list with each chain cut down to one side: this one, or its last if it has no such. */
  public FormulaList side(int index) {
    return with(sides -> List.of(sides.get(Math.min(index, sides.size() - 1))));
  }

  /** The list with the sides of each item changed. */
  public FormulaList with(UnaryOperator<List<Expr>> change) {
    return new FormulaList(
        items.stream().map(item -> new Item(change.apply(item.sides()), item.range())).toList(),
        decimals);
  }

  /** The results printed back. */
  public String readAs(Notation notation) {
    return formulas().stream()
        .map(notation.withDecimals(decimals)::print)
        .collect(Collectors.joining(notation.equals(Notation.LATEX) ? ", \\quad " : ", "));
  }
}
