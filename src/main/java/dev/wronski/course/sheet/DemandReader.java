package dev.wronski.course.sheet;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.course.variant.Demand;
import dev.wronski.course.yaml.Diagnostics;
import dev.wronski.course.yaml.YamlMapping;
import dev.wronski.course.yaml.YamlValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads an exercise's {@code where}: comparisons, and sentences such as "a b is a square", joined
 * by commas, "and" and "or".
 */
final class DemandReader {
  private static final int MOST_DEMANDS = 40;
  private static final Pattern OR = Pattern.compile("\\sor\\s");
  private static final Pattern AND = Pattern.compile("[,;]\\s*+and\\s|[,;]|\\sand\\s");
  private static final Pattern RELATION = Pattern.compile("!=|<>|≠|<=|≤|>=|≥|==?|<|>");
  private static final Pattern DIVIDES =
      Pattern.compile("(.+?)\\s(does not divide|divides)\\s(.+)");
  private static final Pattern SENTENCE =
      Pattern.compile("(.+?)\\s(?:is|are)\\s++(not\\s++)?(?:an?\\s++)?(.+)");
  private static final Pattern MULTIPLE = Pattern.compile("(?:divisible by|multiples? of)\\s(.+)");
  private static final Map<String, Demand.Kind> KINDS =
      Map.of(
          "rational",
          Demand.Kind.RATIONAL,
          "whole",
          Demand.Kind.WHOLE,
          "integer",
          Demand.Kind.WHOLE,
          "even",
          Demand.Kind.EVEN,
          "odd",
          Demand.Kind.ODD,
          "prime",
          Demand.Kind.PRIME,
          "square",
          Demand.Kind.SQUARE);
  private static final Map<String, String> SIGNS =
      Map.of("positive", ">", "negative", "<", "zero", "=", "nonzero", "!=");
  private static final String NO_DEMAND =
      "'where' takes comparisons, such as a < b or gcd(a, b) = 1, and sentences such as: a b is a"
          + " square.";

  private final FormulaReader formulas;
  private final YamlValue value;

  private DemandReader(FormulaReader formulas, YamlValue value) {
    this.formulas = formulas;
    this.value = value;
  }

  static List<Demand> read(YamlMapping fields, FormulaReader formulas) {
    return Clauses.values(fields.list("where", MOST_DEMANDS), "A comparison").stream()
        .map(value -> new DemandReader(formulas, value).alternatives())
        .toList();
  }

  private Demand alternatives() {
    return new Demand.Any(Clauses.split(value.text(), OR).stream().map(this::clauses).toList());
  }

  /**
   * In "a, b and c are odd" and in "a, b > 0", the first letters wait for the clause that speaks of
   * them.
   */
  private Demand clauses(String text) {
    List<Demand> demands = new ArrayList<>();
    List<String> subjects = new ArrayList<>();
    for (String clause : Clauses.split(text, AND)) {
      Matcher sentence = SENTENCE.matcher(clause);
      Matcher divides = DIVIDES.matcher(clause);
      Matcher relation = RELATION.matcher(clause);
      if (relation.find()) {
        subjects.forEach(
            subject -> demands.addAll(chain(subject + clause.substring(relation.start()))));
        demands.addAll(chain(clause));
      } else if (divides.matches()) {
        subjects.add(divides.group(1));
        subjects.forEach(
            subject ->
                multiple(divides.group(3), subject)
                    .map(demand -> negated(demand, !divides.group(2).equals("divides")))
                    .ifPresent(demands::add));
      } else if (sentence.matches()) {
        subjects.add(sentence.group(1));
        said(subjects, sentence.group(3))
            .forEach(demand -> demands.add(negated(demand, sentence.group(2) != null)));
      } else {
        subjects.add(clause);
        continue;
      }
      subjects.clear();
    }
    if (!subjects.isEmpty()) {
      value.mistake(NO_DEMAND);
    }
    return new Demand.All(demands);
  }

  private static Demand negated(Demand demand, boolean isNegated) {
    return isNegated ? new Demand.Not(demand) : demand;
  }

  private List<Demand> said(List<String> subjects, String predicate) {
    Matcher multiple = MULTIPLE.matcher(predicate);
    String word =
        predicate.toLowerCase(Locale.ROOT).replaceAll("^(?:all|both|perfect) | numbers?$|s$|-", "");
    if (multiple.matches()) {
      return subjects.stream()
          .flatMap(subject -> multiple(subject, multiple.group(1)).stream())
          .toList();
    } else if (KINDS.containsKey(word)) {
      return subjects.stream()
          .flatMap(subject -> formula(subject).stream())
          .<Demand>map(formula -> new Demand.OfKind(formula, requireNonNull(KINDS.get(word))))
          .toList();
    } else if (SIGNS.containsKey(word)) {
      return subjects.stream()
          .flatMap(subject -> chain(subject + SIGNS.get(word) + "0").stream())
          .toList();
    } else if (word.matches("distinct|different") && subjects.size() > 1) {
      return List.of(pairwise(subjects, "%s != %s"));
    } else if (word.matches("coprime|relatively prime") && subjects.size() > 1) {
      return List.of(pairwise(subjects, "gcd(%s, %s) = 1"));
    }
    value.mistake(
        "'where' does not know "
            + Diagnostics.quote(predicate)
            + ". A number may be whole, even, odd, prime, rational, a square, positive, negative or"
            + " a multiple of another; several may be distinct or coprime.");
    return List.of();
  }

  private Demand pairwise(List<String> subjects, String comparison) {
    List<Demand> demands = new ArrayList<>();
    for (int i = 0; i < subjects.size(); i++) {
      for (String other : subjects.subList(0, i)) {
        demands.addAll(chain(comparison.formatted(other, subjects.get(i))));
      }
    }
    return new Demand.All(demands);
  }

  private Optional<Demand> multiple(String number, String divisor) {
    return formula(number)
        .flatMap(
            top ->
                formula(divisor)
                    .map(
                        bottom ->
                            new Demand.OfKind(
                                Product.asGiven(
                                    List.of(top, new Power(bottom, Rational.MINUS_ONE))),
                                Demand.Kind.WHOLE)));
  }

  /** A chain such as 0 < a < b is a comparison for each link. */
  private List<Demand> chain(String text) {
    List<String> relations = RELATION.matcher(text).results().map(MatchResult::group).toList();
    List<Expr> sides =
        Stream.of(RELATION.split(text, -1)).flatMap(side -> formula(side).stream()).toList();
    List<Demand> demands = new ArrayList<>();
    for (int i = 0; sides.size() > relations.size() && i < relations.size(); i++) {
      demands.add(
          new Demand.Sign(Sum.difference(sides.get(i), sides.get(i + 1)), signs(relations.get(i))));
    }
    return demands;
  }

  private Optional<Expr> formula(String text) {
    return new ValueReader(formulas, value).read(text);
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
