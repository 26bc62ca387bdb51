package dev.wronski.notation.claim;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.formula.VectorArithmetic;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Label;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Words;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.VectorSpellings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sorts the entries of an answer to a system into claims, definitions and working. In "v = (1, 2),
 * X = Ce^t v" the first is a definition, and the second a claim about all unknowns.
 */
final class SystemEntries {
  /**
   * A formula for one unknown, or for the column of all.
   *
   * @param unknowns the places, among the problem's, of those that it gives
   */
  record Part(Entry entry, int index, List<Integer> unknowns, Statement.Side formula) {}

  /** A name and the side that gives its meaning. */
  record Named(String name, Entry entry, int index, Statement.Side formula) {}

  private static final Pattern COLUMN_NAME =
      Pattern.compile("[XYZUWxyzuwr](?:_(?:g|gen|general))?");

  final List<Part> parts = new ArrayList<>();
  final List<Named> definitions = new ArrayList<>();

  /** The places of the entries that are neither, and are not plainly a check or a derivative. */
  final NavigableSet<Integer> unexplained = new TreeSet<>();

  final FormulaSyntax syntax;
  private final Source source;
  private final List<Entry> entries;
  private final List<Symbol> unknowns;
  private final Scope scope;
  private final Chains chains;
  private final List<Integer> all;
  private final Set<String> vectors = new HashSet<>();

  /**
   * @param unknowns the letters that the answer has for them
   */
  SystemEntries(
      Source source, List<Entry> entries, Scope given, List<Symbol> unknowns, Choices choices) {
    this.source = source;
    this.entries = entries;
    this.unknowns = unknowns;
    this.all = IntStream.range(0, unknowns.size()).boxed().toList();
    List<Label> named =
        entries.stream()
            .flatMap(entry -> entry.label().stream())
            .filter(
                label ->
                    !label.derived()
                        && !given.declares(label.name())
                        && !label.name().matches("[ei]"))
            .toList();
    this.scope =
        given
            .defining(named.stream().map(Label::name).collect(Collectors.toSet()))
            .withFunctions(named.stream().filter(Label::namesAFunction).map(Label::name).toList());
    this.syntax = new FormulaSyntax(source, scope, choices);
    this.chains = new Chains(syntax, unknowns.get(0), choices);
    // A vector may be named after its use, as in "X = Ce^t v, where v = (1, 2)".
    entries.stream()
        .filter(entry -> last(entry).text().contains(VectorSpellings.CALL))
        .flatMap(entry -> entry.name().stream())
        .forEach(vectors::add);
    boolean listed =
        entries.size() == unknowns.size()
            && entries.stream()
                .allMatch(
                    entry ->
                        entry.sides().size() == 1
                            && !isVector(last(entry))
                            && entry.link() != Link.OR);
    for (int i = 0; i < entries.size(); i++) {
      if (listed) {
        parts.add(new Part(entries.get(i), i, List.of(i), last(entries.get(i))));
      } else {
        sort(entries.get(i), i);
      }
    }
    if (parts.isEmpty()) {
      adoptLastVector();
    }
  }

  private static Statement.Side last(Entry entry) {
    return entry.sides().get(entry.sides().size() - 1);
  }

  private void sort(Entry entry, int index) {
    Optional<Label> label = entry.label();
    Optional<List<Integer>> column =
        entry.sides().stream()
            .limit(entry.sides().size() - 1L)
            .flatMap(side -> column(side).stream())
            .findFirst();
    if (column.isPresent()) {
      parts.add(new Part(entry, index, column.get(), chains.result(entry)));
    } else if (entry.sides().size() == 1
        && isVector(last(entry))
        && (entries.size() == 1
            || varies(entry)
            || (parts.isEmpty()
                && index == entries.size() - 1
                && entry.words().stream().allMatch(Words::isIdle)))) {
      parts.add(new Part(entry, index, all, last(entry)));
    } else if (label
        .filter(
            found ->
                !found.derived()
                    && found.arguments().stream()
                        .allMatch(
                            argument ->
                                Label.of(argument).isPresent()
                                    && !scope.known().contains(argument)))
        .isPresent()) {
      labelled(entry, index, label.get().name());
    } else if (!isWorking(entry, index) && !isAboutTheMatrix(entry, index)) {
      unexplained.add(index);
    }
  }

  private void labelled(Entry entry, int index, String name) {
    Statement.Side formula = chains.result(entry);
    boolean vector = isVector(formula);
    if (vector
        && namesTheColumn(name)
        && (unknowns.contains(Symbol.of(name)) || !isUsedElsewhere(name))) {
      parts.add(new Part(entry, index, all, formula));
      return;
    }
    if (vector && unknowns.contains(Symbol.of(name)) && !isUsedElsewhere(name)) {
      unexplained.add(index);
      return;
    }
    // x = y = e^t speaks of two names.
    for (Statement.Side side :
        entry.sides().subList(0, Math.max(1, entry.sides().size() - entry.unlabelled().size()))) {
      String each = side.label().orElseThrow().name();
      int place = unknowns.indexOf(Symbol.of(each));
      if (place >= 0 && !vector && !side.label().orElseThrow().derived()) {
        if (!isRemark(entry, formula, place)) {
          parts.add(new Part(entry, index, List.of(place), formula));
        }
      } else if (!each.equals(scope.variable())) {
        definitions.add(new Named(each, entry, index, formula));
      }
    }
    if (vector) {
      vectors.add(name);
    }
  }

  /**
   * Once an unknown has its formula, y = 2x names an orbit and y = 0 a value, unless they go on a
   * list of solutions or a bare "so" leads to them.
   */
  private boolean isRemark(Entry entry, Statement.Side formula, int place) {
    List<Part> given =
        parts.stream()
            .filter(
                part ->
                    part.unknowns().contains(place)
                        && Collections.disjoint(letters(part.formula()), unknowns))
            .toList();
    if (given.isEmpty() || entry.link() == Link.OR) {
      return false;
    }
    Part last = parts.get(parts.size() - 1);
    boolean follows = entry.words().isEmpty() && entries.indexOf(entry) <= last.index() + 1;
    if (follows && entry.link() == Link.THEN) {
      return false;
    }
    Set<Symbol> letters = letters(formula);
    boolean isValue =
        letters.isEmpty()
            && legible(formula).isPresent()
            && given.stream().anyMatch(part -> varies(part.entry()));
    return !Collections.disjoint(letters, unknowns)
        || (isValue
            && !(follows
                && (!varies(last.entry()) || (entry.sides().size() == 2 && entry.link().lists()))));
  }

  /**
   * Books write x for the column (x, y). But beside "y = e^t", the bracket of x = (0,5t + 1)e^t
   * holds a number.
   */
  private boolean namesTheColumn(String name) {
    if (!unknowns.contains(Symbol.of(name))) {
      return COLUMN_NAME.matcher(name).matches()
          || unknowns.get(0).name().equalsIgnoreCase(name + 1);
    }
    Set<Integer> given =
        parts.stream().flatMap(part -> part.unknowns().stream()).collect(Collectors.toSet());
    return unknowns.get(0).name().equals(name)
        && !name.matches(".+\\d")
        && (given.isEmpty() || given.contains(0));
  }

  /** The u of "u = (1, 2), X = Ce^t u" is a part of the answer, and not the answer. */
  private boolean isUsedElsewhere(String name) {
    return entries.stream()
        .anyMatch(
            other ->
                !other.name().equals(Optional.of(name))
                    && letters(last(other)).contains(Symbol.of(name)));
  }

  private boolean varies(Entry entry) {
    return letters(last(entry)).contains(Symbol.of(scope.variable()));
  }

  /**
   * A number or a point after words such as "eigenvalues" or "equilibrium", or one that is listed
   * with such a one.
   */
  private boolean isAboutTheMatrix(Entry entry, int index) {
    return letters(last(entry)).stream().allMatch(letter -> scope.known().contains(letter.name()))
        && (entry.words().stream().anyMatch(Words::speaksOfASystem)
            || (index > 0
                && entry.sides().size() == 1
                && entry.link().lists()
                && (entries
                        .get(index - 1)
                        .name()
                        .filter(name -> name.matches("lambda|[rm]"))
                        .isPresent()
                    || isAboutTheMatrix(entries.get(index - 1), index - 1))));
  }

  /** The entries that give no unknown outright but relate some, as x + y = Ce^t does. */
  List<Integer> relations() {
    return unexplained.stream()
        .filter(
            index ->
                entries.get(index).sides().size() == 2
                    && entries.get(index).sides().stream()
                        .allMatch(
                            side ->
                                legible(side)
                                    .filter(
                                        formula ->
                                            !FormulaSyntax.hasDerivative(formula)
                                                && !formula.calls(Function.VALUE_AT)
                                                && !VectorArithmetic.occurIn(formula))
                                    .isPresent())
                    && entries.get(index).sides().stream()
                        .anyMatch(side -> !Collections.disjoint(letters(side), unknowns)))
        .toList();
  }

  /** Whether an entry holds neither an unknown nor the variable. */
  boolean isAboutConstants(int index) {
    return entries.get(index).sides().size() > 1
        && entries.get(index).sides().stream()
            .allMatch(side -> legible(side).filter(formula -> !scope.varies(formula)).isPresent());
  }

  private Set<Symbol> letters(Statement.Side side) {
    return legible(side).map(Expr::symbols).orElse(Set.of());
  }

  private boolean isVector(Statement.Side side) {
    return side.text().contains(VectorSpellings.CALL)
        || (!vectors.isEmpty()
            && letters(side).stream()
                .anyMatch(
                    letter ->
                        vectors.contains(letter.name())
                            && !(unknowns.contains(letter) && !letter.name().matches(".+\\d"))));
  }

  /** The places of the unknowns, if a side lists them all, as (y, x) and [x(t), y(t)] do. */
  private Optional<List<Integer>> column(Statement.Side side) {
    if (!side.text().startsWith(VectorSpellings.CALL) || !side.text().endsWith(")")) {
      return Optional.empty();
    }
    List<Integer> places =
        Stream.of(
                side.text()
                    .substring(VectorSpellings.CALL.length(), side.text().length() - 1)
                    .split(",", -1))
            .map(
                entry ->
                    Label.of(entry.strip())
                        .filter(
                            label ->
                                !label.derived()
                                    && (label.arguments().isEmpty()
                                        || label.argument().isPresent()))
                        .map(label -> unknowns.indexOf(Symbol.of(label.name())))
                        .orElse(-1))
            .toList();
    return Optional.of(places)
        .filter(found -> found.size() == all.size() && found.containsAll(all));
  }

  /** A derivative's formula, a value of an unknown that fixes no constant, or a line of a check. */
  private boolean isWorking(Entry entry, int index) {
    boolean ofUnknown =
        entry
            .label()
            .filter(
                label ->
                    scope.unknowns().contains(label.name())
                        || COLUMN_NAME.matcher(label.name()).matches())
            .isPresent();
    return (ofUnknown
            && ((entry.sides().size() == 2
                    && letters(last(entry)).stream()
                        .allMatch(letter -> scope.declares(letter.name())))
                || entry.label().orElseThrow().arguments().stream()
                    .allMatch(scope.variable()::equals)))
        || (entry.sides().size() > 1
            && entries
                .subList(
                    parts.isEmpty() ? index : parts.get(parts.size() - 1).index() + 1, index + 1)
                .stream()
                .flatMap(each -> each.words().stream())
                .anyMatch(word -> word.matches("check.*|verif.*")));
  }

  /**
   * An answer that names no unknown may call its one vector of functions anything. Several are only
   * its parts.
   */
  private void adoptLastVector() {
    List<Named> unused =
        definitions.stream()
            .filter(
                each ->
                    isVector(each.formula())
                        && letters(each.formula()).contains(Symbol.of(scope.variable()))
                        && !isUsedElsewhere(each.name()))
            .toList();
    if (unused.size() == 1 && !unused.get(0).name().matches(".+(?:\\d|_[hpc].*)")) {
      definitions.remove(unused.get(0));
      parts.add(
          new Part(unused.get(0).entry(), unused.get(0).index(), all, unused.get(0).formula()));
    }
  }

  /** The formula; twice if it has a ±, first with the upper signs. */
  List<Expr> read(Statement.Side side) {
    return syntax.read(side.from(), side.to());
  }

  /** The formula, unless it cannot be read, as mere working need not be. */
  Optional<Expr> legible(Statement.Side side) {
    try {
      return Optional.of(read(side).get(0));
    } catch (UnreadableException working) {
      return Optional.empty();
    }
  }

  UnreadableException error(Entry entry, String message) {
    return source.error(entry.sides().get(0).from(), message);
  }
}
