package dev.wronski.course.sheet;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.course.task.DecimalPrint;
import dev.wronski.course.variant.Demand;
import dev.wronski.course.variant.Parameters;
import dev.wronski.course.yaml.Diagnostics;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads an exercise's {@code parameters} and {@code where}. */
final class ParameterReader {
  private static final int MOST_LETTERS = 20;
  private static final int MOST_VALUES = 1000;
  private static final Pattern RANGE =
      Pattern.compile(
          "(?i)(.+?)(?:\\.{2,3}|…|\\sto\\s)(.+?)(?:[,;]?\\s++(?:step|by|in steps"
              + " of)[\\s:=]++(.+))?");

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
      Optional<Symbol> name = entry.key().value("A parameter's name").flatMap(this::declare);
      name.ifPresent(letter -> declared.put(letter, entry.value()));
    }
    declared.forEach(this::define);
    List<Demand> demands = DemandReader.read(fields, formulas);
    if (choices.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b)
        > Parameters.MOST_COMBINATIONS) {
      throw fields
          .at("parameters")
          .fatal("The parameters have more than 10^15 combinations, which is the limit.");
    }
    return new Parameters(choices, derived, demands, formulas.decimals());
  }

  private Optional<Symbol> declare(YamlValue name) {
    if (name.stripped().equalsIgnoreCase("where")) {
      return name.mistake(
          "'where' is a key of the exercise. Line it up with 'parameters', not under it.");
    }
    return name.text().contains(":")
        ? name.mistake("Put a space after the colon in " + Diagnostics.quote(name.text()) + ".")
        : formulas.declare(name);
  }

  private void define(Symbol letter, YamlNode node) {
    if (node.mapping("parameter").isPresent()) {
      node.mistake(
          "Type the values of "
              + letter
              + " as a range or a list, such as 1..5, 0.1..0.5 step 0.1 or [1, 2, 5].");
      return;
    }
    List<Expr> values = new ArrayList<>();
    for (YamlValue item : Clauses.values(node.items(), "A parameter's value")) {
      values.addAll(values(item));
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
    StrayUnits.warnOfValue(value, formulas.letters().stream().map(Symbol::name).toList());
    if (range.matches()) {
      return range(value, range);
    } else if (value.stripped().matches("[\\d.]+ ?%")) {
      value.mistake(
          "Type a percentage as a decimal, such as 0.05 for 5%. A text can show it as <<100r>>%.");
      return List.of();
    } else if (value.stripped().matches("\\d+ ?[-–] ?\\d+")) {
      value.warning(
          Diagnostics.quote(value.stripped())
              + " is read as a difference. For a range, type two dots, as in 2..5.");
    }
    Optional<Expr> formula =
        ValueReader.isIn(value.text())
            ? new ValueReader(formulas, value).read(value.text())
            : formulas.one(value, value.text());
    return formula.map(Expr::canonical).stream().toList();
  }

  /** The numbers from the first end in equal steps, as far as the second. */
  private List<Expr> range(YamlValue value, Matcher range) {
    Optional<String> typedStep = Optional.ofNullable(range.group(3));
    List<String> typed = List.of(range.group(1), range.group(2), typedStep.orElse("1"));
    List<Expr> numbers =
        typed.stream()
            .flatMap(each -> formulas.one(value, each).stream())
            .map(Expr::canonical)
            .toList();
    if (numbers.size() < typed.size()) {
      return List.of();
    }
    Expr from = numbers.get(0);
    Expr step = numbers.get(2);
    if (!new Tuple(numbers).symbols().isEmpty()) {
      value.mistake(
          "The ends and the step of a range are numbers. To tie it to another parameter, add a line"
              + " such as: where: a < b");
    } else if (typedStep.isEmpty()
        && !numbers.stream()
            .allMatch(end -> end instanceof Rational number && number.isInteger())) {
      value.mistake(
          "A range that does not run through whole numbers needs a step, as in 0.1..0.5 step 0.1.");
    } else if (Demand.sign(step) != 1) {
      value.mistake("The step of a range must be positive.");
    } else if (Demand.sign(from.minus(numbers.get(1))) > 0) {
      value.mistake("A range runs from the lower number to the higher, as in 2..5.");
    } else {
      List<Expr> values =
          Stream.iterate(
                  from,
                  each -> Demand.sign(each.minus(numbers.get(1))) <= 0,
                  each -> each.plus(step))
              .limit(MOST_VALUES + 1)
              .toList();
      if (String.join("", typed).contains(".")) {
        formulas.addDecimals(
            values.stream()
                .map(each -> each.coefficient().abs())
                .filter(DecimalPrint::isShort)
                .toList());
      }
      return values;
    }
    return List.of();
  }
}
