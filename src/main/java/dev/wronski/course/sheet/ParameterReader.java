package dev.wronski.course.sheet;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.course.variant.Parameters;
import dev.wronski.course.yaml.YamlMapping;
import dev.wronski.course.yaml.YamlNode;
import dev.wronski.course.yaml.YamlValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads an exercise's {@code parameters} and {@code where}. */
final class ParameterReader {
  private static final int MOST_LETTERS = 20;
  private static final int MOST_VALUES = 1000;
  private static final Pattern RANGE =
      Pattern.compile("([-−–]?\\d{1,9})\\s*+(?:\\.{2,3}|…)\\s*+([-−–]?\\d{1,9})");
  private static final Pattern RELATION = Pattern.compile("!=|<>|≠|<=|≤|>=|≥|==?|<|>");

  private final FormulaReader formulas;
  private final SortedMap<Symbol, List<Expr>> choices =
      new TreeMap<>(Comparator.comparing(Symbol::name));
  private final Map<Symbol, Expr> derived = new LinkedHashMap<>();

  ParameterReader(FormulaReader formulas) {
    this.formulas = formulas;
  }

  /** The parameters, whose letters the reader of formulas knows from then on. */
  Parameters read(YamlMapping fields) {
    Map<Symbol, YamlNode> declared = new LinkedHashMap<>();
    for (var entry : fields.entries("parameters", "a: 1..5", MOST_LETTERS)) {
      Optional<Symbol> name = entry.key().value("A parameter's name").flatMap(formulas::declare);
      name.ifPresent(letter -> declared.put(letter, entry.value()));
    }
    declared.forEach(this::define);
    List<Parameters.Demand> demands = new ArrayList<>();
    for (YamlNode node : fields.list("where", MOST_LETTERS)) {
      node.value("A comparison").ifPresent(value -> demands.addAll(demands(value)));
    }
    if (choices.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b)
        > Parameters.MOST_COMBINATIONS) {
      throw fields
          .at("parameters")
          .fatal("The parameters have more than 10^15 combinations, which is the limit.");
    }
    return new Parameters(choices, derived, demands, formulas.decimals());
  }

  private void define(Symbol letter, YamlNode node) {
    List<Expr> values = new ArrayList<>();
    for (YamlNode item : node.items()) {
      item.value("A parameter's value").ifPresent(value -> values.addAll(values(value)));
      if (values.size() > MOST_VALUES) {
        throw node.fatal("A parameter has at most " + MOST_VALUES + " values.");
      }
    }
    Set<Symbol> used = new Tuple(values).symbols();
    used.retainAll(formulas.letters());
    if (node.items().isEmpty()) {
      node.mistake(
          "The parameter " + letter + " has no values. Type some, such as 1..5 or [1, 2, 1/2].");
    } else if (used.isEmpty() && !values.isEmpty()) {
      choices.put(letter, List.copyOf(values));
    } else if (values.size() == 1
        && used.stream()
            .allMatch(other -> choices.containsKey(other) || derived.containsKey(other))) {
      derived.put(letter, values.get(0));
    } else if (!values.isEmpty()) {
      node.mistake(
          "A parameter that depends on others is one formula, in those that stand above it.");
    }
  }

  private List<Expr> values(YamlValue value) {
    Matcher range = RANGE.matcher(value.stripped());
    if (!range.matches()) {
      return formulas.one(value, value.text()).map(Expr::canonical).stream().toList();
    }
    int from = Integer.parseInt(range.group(1).replaceAll("[−–]", "-"));
    int to = Integer.parseInt(range.group(2).replaceAll("[−–]", "-"));
    if (from > to) {
      value.mistake("A range runs from the lower number to the higher, as in 2..5.");
    }
    return IntStream.rangeClosed(from, to)
        .limit(MOST_VALUES + 1)
        .<Expr>mapToObj(Rational::of)
        .toList();
  }

  /** A chain such as 0 < a < b is a comparison for each link. */
  private List<Parameters.Demand> demands(YamlValue value) {
    List<String> relations =
        RELATION.matcher(value.text()).results().map(MatchResult::group).toList();
    if (relations.isEmpty()) {
      value.mistake("'where' takes comparisons, such as a < b or a != 0.");
      return List.of();
    }
    List<Expr> sides =
        Stream.of(RELATION.split(value.text(), -1))
            .flatMap(side -> formulas.inLetters(value, side).stream())
            .toList();
    List<Parameters.Demand> demands = new ArrayList<>();
    for (int i = 0; sides.size() > relations.size() && i < relations.size(); i++) {
      Expr difference = Sum.difference(sides.get(i), sides.get(i + 1)).canonical();
      demands.add(new Parameters.Demand(difference, signs(relations.get(i))));
    }
    return demands;
  }

  private static Set<Integer> signs(String relation) {
    return switch (relation) {
      case "<" -> Set.of(-1);
      case ">" -> Set.of(1);
      case "<=", "≤" -> Set.of(-1, 0);
      case ">=", "≥" -> Set.of(0, 1);
      case "=", "==" -> Set.of(0);
      default -> Set.of(-1, 1);
    };
  }
}
