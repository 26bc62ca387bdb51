package dev.wronski.notation.statement;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads where letters lie: k &gt; 0, 0 &lt; x ≤ 1, |x| &lt; 1, a, b &gt; 0, x ∈ (0, ∞), m is
 * positive.
 */
public final class Inequalities {
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+]? *+(?:∞|oo|inf(?:ty|inity)?)");
  private static final Pattern ALL_NUMBERS =
      Pattern.compile("\\\\?[RC](?:\\^\\{?[*\\d]\\}?| *+[-\\\\] *+\\{.*\\})?|[Rr]eals?");
  private static final Pattern POSITIVE_NUMBERS =
      Pattern.compile("\\\\?R[_^]?\\{?(?:\\+|> ?0)\\}?");
  private static final Pattern INTERVAL =
      Pattern.compile("[(\\[\\]]([^,;]++)[,;]([^,;]+)[)\\]\\[]");

  private final Source source;
  private final FormulaSyntax syntax;
  private final Symbol variable;

  public Inequalities(Source source, FormulaSyntax syntax, Symbol variable) {
    this.source = source;
    this.syntax = syntax;
    this.variable = variable;
  }

  /** What a restriction says, as inequalities of two sides each. "C ∈ R" says nothing. */
  public List<Formula> of(Restriction restriction) {
    Statement statement = restriction.statement();
    if (statement.link() == Link.OR) {
      throw source.error(statement.start(), "Only one interval can be stated for a letter.");
    }
    boolean declared =
        statement.isRange()
            || restriction.words().stream()
                .anyMatch(word -> word.matches("arbitrary|any|constants?|real"));
    if (declared
        && Stream.concat(restriction.letters().stream(), statement.sides().stream().limit(1))
            .anyMatch(
                side ->
                    side.text().matches("[ei]")
                        && !syntax
                            .read(side.from(), side.to())
                            .get(0)
                            .anyMatch(Symbol.class::isInstance))
        && statement.relations().stream().noneMatch(Relation::orders)) {
      throw source.error(
          statement.start(), "The letters e and i are numbers here. Call the constant C.");
    }
    List<Expr> letters = restriction.letters().stream().map(this::formula).toList();
    if (statement.relations().isEmpty()) {
      return letters.isEmpty()
          ? within(variable, statement.sides().get(0))
          : letters.stream()
              .flatMap(
                  letter -> restriction.sign().map(sign -> Formula.of(letter, sign, ZERO)).stream())
              .toList();
    }
    List<Formula> all = new ArrayList<>();
    for (int i = 0; i < statement.relations().size(); i++) {
      Statement.Side left = statement.sides().get(i);
      Statement.Side right = statement.sides().get(i + 1);
      Relation relation = statement.relations().get(i);
      if (relation == Relation.IN
          || !(relation == Relation.TENDS || isInfinite(left) || isInfinite(right))) {
        for (Expr subject :
            Stream.concat(i == 0 ? letters.stream() : Stream.empty(), Stream.of(formula(left)))
                .toList()) {
          all.addAll(
              relation == Relation.IN
                  ? within(subject, right)
                  : related(subject, Sentence.Relation.valueOf(relation.name()), formula(right)));
        }
      }
    }
    return all;
  }

  private static List<Formula> related(Expr left, Sentence.Relation relation, Expr right) {
    return left.is(ABS)
            && (relation == Sentence.Relation.LESS || relation == Sentence.Relation.AT_MOST)
        ? List.of(
            Formula.of(right.canonical().negate(), relation, left.parts().get(0)),
            Formula.of(left.parts().get(0), relation, right))
        : List.of(Formula.of(left, relation, right));
  }

  private List<Formula> within(Expr letter, Statement.Side set) {
    Matcher interval = INTERVAL.matcher(set.text());
    if (ALL_NUMBERS.matcher(set.text()).matches()) {
      return List.of();
    } else if (POSITIVE_NUMBERS.matcher(set.text()).matches()) {
      return List.of(Formula.of(letter, Sentence.Relation.GREATER, ZERO));
    } else if (!interval.matches()) {
      throw source.error(
          set.from(),
          "This set is not known here. Type an inequality, such as " + variable + " > 0.");
    }
    List<Formula> ends = new ArrayList<>();
    for (int end = 1; end <= 2; end++) {
      Statement.Side side =
          new Statement.Side(interval.group(end), set.from() + interval.start(end));
      boolean closed = end == 1 ? set.text().startsWith("[") : set.text().endsWith("]");
      if (!isInfinite(side)) {
        Sentence.Relation below = closed ? Sentence.Relation.AT_MOST : Sentence.Relation.LESS;
        ends.add(
            end == 1
                ? Formula.of(formula(side), below, letter)
                : Formula.of(letter, below, formula(side)));
      }
    }
    return ends;
  }

  static boolean isInterval(Statement.Side side) {
    return (INTERVAL.matcher(side.text()).matches() && !side.text().contains("="))
        || side.text().equals("R");
  }

  private static boolean isInfinite(Statement.Side side) {
    return INFINITE.matcher(side.text().strip()).matches();
  }

  private Expr formula(Statement.Side side) {
    return syntax.read(side.from(), side.to()).get(0);
  }

  /** The smaller side and then the larger; empty for ≠. */
  public static List<Expr> ascending(Formula inequality) {
    List<Expr> sides = inequality.sides();
    return switch (inequality.relation()) {
      case LESS, AT_MOST -> sides;
      case GREATER, AT_LEAST -> List.of(sides.get(1), sides.get(0));
      default -> List.of();
    };
  }

  /**
   * The interval to which inequalities confine a letter; empty if one of them is of another form.
   */
  public static Optional<Interval> interval(Symbol letter, List<Formula> inequalities) {
    Optional<Expr> from = Optional.empty();
    Optional<Expr> to = Optional.empty();
    for (Formula inequality : inequalities) {
      List<Expr> sides = ascending(inequality);
      if (sides.stream().noneMatch(side -> side.has(letter))) {
        continue;
      }
      if (sides.get(1).equals(letter) && !sides.get(0).has(letter) && from.isEmpty()) {
        from = Optional.of(sides.get(0).canonical());
      } else if (sides.get(0).equals(letter) && !sides.get(1).has(letter) && to.isEmpty()) {
        to = Optional.of(sides.get(1).canonical());
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(new Interval(from, to));
  }

  /** Whether an inequality plainly fails, as 2 &lt; 1 does. */
  public static boolean isFalse(Formula inequality) {
    List<Expr> sides =
        inequality.relation() == Sentence.Relation.UNEQUAL
            ? inequality.sides()
            : ascending(inequality);
    Expr gap = sides.get(1).canonical().minus(sides.get(0).canonical());
    return switch (inequality.relation()) {
      case UNEQUAL -> gap.isZero();
      case LESS, GREATER -> gap.isZero() || Signs.roughly(gap) < 0;
      default -> Signs.roughly(gap) < 0;
    };
  }
}
