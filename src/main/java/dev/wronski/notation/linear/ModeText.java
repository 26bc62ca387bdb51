package dev.wronski.notation.linear;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.problem.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads eigenvalues and eigenfunctions, such as "λ_0 = 0, y_0 = 1; λ_n = n², y_n = cos nx, n ≥ 1".
 * A function belongs to the eigenvalue with its subscript, or else to the one before it.
 */
public final class ModeText {
  private static final Pattern VALUES = Jottings.words("eigen[- ]?values?|e-?values?");
  private static final Pattern FUNCTIONS =
      Jottings.words("(?:corresponding |associated )?(?:eigen[- ]?functions?|e-?functions?)");
  private static final Pattern TERMS =
      Jottings.words(
          "up to (?:an? )?(?:non-?zero )?(?:constant|scalar)?(?:"
              + " ?(?:factor|multiple)s?)?|\\(?(?:or|and) (?:any )?(?:non-?zero )?(?:constant"
              + " |scalar )?multiples?(?: of (?:it|these|them))?\\)?|corresponding|respectively");

  /** What is said of the cases that have no eigenvalue. */
  private static final Pattern EMPTY_CASE =
      Pattern.compile(
          "(?i)(?:there are )?no negative eigenvalues?|(?:λ|\\\\?lambda) ?[=<≤] ?0(?: is| gives|"
              + " has|:)? (?:not an eigenvalue|no eigenvalues?|(?:only )?(?:the )?trivial(?:"
              + " solution)?)");

  private static final Pattern LOOSE_INDEX =
      Pattern.compile("(?<!\\p{L})(λ|lambda|[yXφ])([nkm])(?=(?:\\(\\w\\))? *=)");
  private static final Pattern PROPORTIONAL = Pattern.compile("∝|\\\\propto");
  private static final List<Symbol> INDICES =
      Stream.of("n", "k", "m", "j", "l").map(Symbol::of).toList();
  private static final Pattern EIGENVECTOR = Pattern.compile("eigenvector");

  /** A formula with the subscript of its label: "n", "0" or nothing. */
  private record Given(Entry entry, String subscript, Expr formula) {
    int place() {
      return entry.statement().start();
    }
  }

  private final Jottings jottings;
  private final Problem problem;
  private final Symbol letter;
  private final List<IndexRange> ranges;
  private final Choices choices;
  private final List<Given> values = new ArrayList<>();
  private final List<Given> functions = new ArrayList<>();

  private ModeText(
      Jottings jottings, Problem problem, Symbol letter, List<IndexRange> ranges, Choices choices) {
    this.jottings = jottings;
    this.problem = problem;
    this.letter = letter;
    this.ranges = ranges;
    this.choices = choices;
  }

  /**
   * The answer in every way that it could be meant.
   *
   * @param letter what the problem calls the eigenvalue
   * @throws UnreadableException if the text is malformed, or gives no eigenvalue
   */
  public static Readings<TypedModes> read(String text, Problem problem, Symbol letter) {
    Source worded =
        Jottings.withoutTerms(
                Spellings.unify(text)
                    .replace(EMPTY_CASE, ";")
                    .replace(LOOSE_INDEX, "$1_$2")
                    .replace(PROPORTIONAL, "="),
                TERMS)
            .replace(VALUES, "eigenvalue")
            .replace(FUNCTIONS, "; eigenvector");
    List<IndexRange> ranges = IndexRange.in(worded);
    Source source = IndexRange.without(worded);
    Set<Symbol> known = new HashSet<>(problem.parameters());
    known.remove(letter);
    return new Readings<>(
        source,
        choices ->
            OwnVariable.read(
                problem.general(),
                x ->
                    new ModeText(
                            new Jottings(source, Scope.of(Scope.Part.ANSWER, x, known), choices),
                            problem,
                            letter,
                            ranges,
                            choices)
                        .read(),
                TypedModes::formulas,
                TypedModes::with));
  }

  private TypedModes read() {
    jottings.define(
        entry ->
            entry
                .name()
                .filter(
                    name ->
                        INDICES.contains(Symbol.of(name)) && (name.equals("n") || isNumber(entry)))
                .isEmpty());
    jottings.entries.forEach(this::sort);
    if (values.isEmpty()) {
      jottings.entries.forEach(this::takeSquare);
    }
    jottings.settle(
        values.isEmpty()
            ? List.of()
            : Stream.concat(values.stream(), functions.stream()).map(Given::entry).toList(),
        "Type the eigenvalues and their eigenfunctions, as in "
            + letter
            + "_n = n^2, "
            + problem.unknown()
            + "_n = sin(n "
            + problem.variable()
            + ").");
    return new TypedModes(
        letter,
        problem.unknown(),
        values.stream().flatMap(value -> groups(value).stream()).toList(),
        jottings.decimals());
  }

  /** For y'' + k²y = 0, the eigenvalue may be given as k². */
  private void takeSquare(Entry entry) {
    if (entry.sides().size() > 1
        && entry
            .sides()
            .get(0)
            .text()
            .matches(Pattern.quote(letter.name()) + "(?:_\\{?\\w\\}?)?\\^\\{?2\\}?")) {
      values.add(
          new Given(entry, "", jottings.read(Jottings.result(entry)).get(0).canonical().sqrt()));
    }
  }

  private boolean isNumber(Entry entry) {
    return Jottings.result(entry).text().matches("\\d++");
  }

  private void sort(Entry entry) {
    String name = entry.name().orElse("");
    String subscript = name.replaceFirst("^[A-Za-z]+_?", "");
    String stem = name.substring(0, name.length() - subscript.length()).replace("_", "");
    Statement.Side side = Jottings.result(entry);
    if (entry.sides().size() > 1 && entry.label().filter(label -> !label.derived()).isEmpty()) {
      return; // working, such as sin μL = 0
    }
    boolean isValue =
        stem.equals(letter.name())
            || (stem.equals("lambda") && !problem.parameters().contains(Symbol.of(stem)));
    boolean isFunction =
        !isValue
            && (stem.equalsIgnoreCase(problem.unknown().name())
                || stem.matches("[yXu]|phi|psi")
                || jottings
                    .legible(side)
                    .filter(formula -> formula.has(jottings.variable()))
                    .isPresent()
                || (name.isEmpty() && followsFunction(entry)));
    if (isValue || isFunction || name.isEmpty()) {
      jottings
          .read(side)
          .forEach(
              formula ->
                  (isFunction ? functions : values).add(new Given(entry, subscript, formula)));
    }
  }

  /**
   * Whether a constant with no label is an eigenfunction, as the 1 of "λ = 0 with eigenfunction 1"
   * is.
   */
  private boolean followsFunction(Entry entry) {
    int place = jottings.entries.indexOf(entry);
    return Jottings.isHeaded(entry, EIGENVECTOR)
        || (place > 0
            && entry.words().isEmpty()
            && !functions.isEmpty()
            && functions.get(functions.size() - 1).entry().equals(jottings.entries.get(place - 1))
            && Jottings.result(entry).text().equals("1"));
  }

  private Optional<Symbol> index(Expr formula) {
    return INDICES.stream().filter(jottings.foreign(formula)::contains).findFirst();
  }

  private Given owner(Given function) {
    List<Given> likely = values;
    for (Predicate<Given> fits :
        List.<Predicate<Given>>of(
            value ->
                !function.subscript().isEmpty() && value.subscript().equals(function.subscript()),
            value -> index(value.formula()).isPresent() == index(function.formula()).isPresent())) {
      List<Given> fitting = likely.stream().filter(fits).toList();
      likely = fitting.isEmpty() ? likely : fitting;
    }
    return likely.stream()
        .filter(value -> value.place() < function.place())
        .reduce((earlier, later) -> later)
        .orElse(likely.get(0));
  }

  /** Whether it is one member, such as y_0, of a sequence of eigenvalues. */
  private boolean standsApart(Given function, Given value) {
    return function.subscript().matches("\\d")
        && index(value.formula()).isPresent()
        && index(function.formula()).isEmpty();
  }

  /**
   * An eigenvalue with its functions, and the members of its sequence that have a function of their
   * own.
   */
  private List<TypedModes.Group> groups(Given value) {
    Map<Boolean, List<Given>> apart =
        functions.stream()
            .filter(function -> owner(function).equals(value))
            .collect(Collectors.partitioningBy(function -> standsApart(function, value)));
    List<Expr> own = requireNonNull(apart.get(false)).stream().map(Given::formula).toList();
    Optional<Symbol> index = index(new Tuple(List.of(value.formula(), new Tuple(own))));
    if (index.isEmpty()) {
      return List.of(new TypedModes.Group(value.formula(), own, Optional.empty()));
    }
    List<IndexRange> stated = ranges(value);
    BiFunction<List<Expr>, List<IndexRange>, TypedModes.Group> sequence =
        (some, range) ->
            new TypedModes.Group(
                value.formula(), some, Optional.of(IndexRange.run(index.get(), range, choices)));
    if (own.size() > 1
        && stated.size() == own.size()
        && stated.stream().allMatch(range -> range.step() > 1)) {
      // One function is for odd n, and the other for even n.
      return IntStream.range(0, own.size())
          .mapToObj(k -> sequence.apply(List.of(own.get(k)), List.of(stated.get(k))))
          .toList();
    }
    List<TypedModes.Group> groups = new ArrayList<>(List.of(sequence.apply(own, stated)));
    for (Given function : requireNonNull(apart.get(true))) {
      groups.add(
          sequence
              .apply(List.of(function.formula()), stated)
              .at(Integer.parseInt(function.subscript())));
    }
    return groups;
  }

  /**
   * The ranges of a sequence: its own if each has one, else those between it and the next, else
   * all.
   */
  private List<IndexRange> ranges(Given value) {
    List<Given> sequences =
        values.stream()
            .filter(other -> other.equals(value) || index(other.formula()).isPresent())
            .toList();
    int place = sequences.indexOf(value);
    if (sequences.size() == ranges.size()) {
      return List.of(ranges.get(place));
    }
    int next = place + 1 < sequences.size() ? sequences.get(place + 1).place() : Integer.MAX_VALUE;
    List<IndexRange> own =
        ranges.stream()
            .filter(range -> range.place() > value.place() && range.place() < next)
            .toList();
    return own.isEmpty() ? ranges : own;
  }
}
