package dev.wronski.notation.formula;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a formula in cases. Every spelling is a row of pieces and conditions in turn, with either
 * first, and perhaps bracketed in pairs: {t for t &lt; 1; 0 otherwise}, piecewise(t &lt; 1, t, 0)
 * and Piecewise((t, t &lt; 1), (0, True)).
 */
final class CasesSyntax {
  private static final int MOST_CASES = 50;

  private final Parser parser;
  private final Cursor in;
  private final Scope scope;
  private final List<Expr> pieces = new ArrayList<>();
  private final List<List<Cases.Span>> conditions = new ArrayList<>();
  private final Set<Expr> subjects = new LinkedHashSet<>();

  /** Whether the first of all was a condition. */
  private boolean conditionsLead;

  CasesSyntax(Parser parser, Cursor in, Scope scope) {
    this.parser = parser;
    this.in = in;
    this.scope = scope;
  }

  /** Reads from the opening bracket. A brace may be left open at the end of the text. */
  Expr read(Token name) {
    row(0);
    boolean ofSystem = name.text().equals("piecewise");
    if (pieces.size() == conditions.size() + 1 && (conditionsLead || ofSystem)) {
      conditions.add(List.of());
    } else if (pieces.size() != conditions.size()) {
      throw unpaired(name);
    } else if (ofSystem && !conditions.contains(List.of())) {
      pieces.add(ZERO);
      conditions.add(List.of());
    }
    if (subjects.size() != 1) {
      throw in.error(
          name,
          "Each case must compare the same thing with numbers, as in 0 < "
              + scope.variable()
              + " < 1.");
    }
    return new Cases(
            pieces, conditions, subjects.iterator().next(), scope, why -> in.error(name, why))
        .formula(parser.gathered());
  }

  private UnreadableException unpaired(Token at) {
    return in.error(
        at,
        "Each case needs one formula and one condition, as in {1 for "
            + scope.variable()
            + " < 2; 0 otherwise}.");
  }

  private void row(int depth) {
    Token opener = in.take();
    while (!in.peek().closes() && in.peek().kind() != Kind.END) {
      Token start = in.peek();
      if (in.skip(",") || in.skip("and")) {
        continue;
      } else if (start.opens() && depth < 3 && holds(0, ",") && !isInterval()) {
        row(depth + 1);
        continue;
      } else if (atCondition()) {
        conditionsLead |= pieces.isEmpty() && conditions.isEmpty();
        conditions.add(in.skip("otherwise") ? List.of() : alternatives());
      } else {
        pieces.add(parser.sum());
      }
      // A closing "otherwise" may stand on either side of its piece.
      int ahead =
          conditionsLead ? conditions.size() - pieces.size() : pieces.size() - conditions.size();
      if (ahead > 1 || ahead < -1 || (ahead < 0 && !conditionsLead && !start.is("otherwise"))) {
        throw unpaired(start);
      } else if (pieces.size() > MOST_CASES) {
        throw in.error(start, "There are more than " + MOST_CASES + " cases, which is the limit.");
      }
    }
    if (in.peek().closes()) {
      in.take();
    } else if (!opener.is("{") || scope.isProblem()) {
      throw in.error(
          opener, "This " + opener.text() + " is never closed. End the cases with its partner.");
    }
  }

  /**
   * Whether the bracket so many tokens ahead has the mark directly in it, or in a first bracket.
   */
  private boolean holds(int open, String mark) {
    int close = in.after(open) - 1;
    for (int ahead = open + 1; ahead < close; ahead = in.after(ahead)) {
      if (in.peek(ahead).is(mark)) {
        return true;
      }
    }
    return in.peek(open + 1).opens() && in.after(open + 1) == close && holds(open + 1, mark);
  }

  /** The [0, 1) of "t for [0, 1)" is no pair of a piece and a condition. */
  private boolean isInterval() {
    return pieces.size() > conditions.size()
        && IntStream.range(0, in.after(0))
            .noneMatch(ahead -> relates(in.peek(ahead)) || in.peek(ahead).is("otherwise"));
  }

  private static boolean relates(Token token) {
    return token.kind() == Kind.MARK && token.text().matches("[<>≤≥≠=]|in");
  }

  private boolean atCondition() {
    if (in.peek().is("otherwise") || in.peek().is("on") || (in.peek().opens() && holds(0, ","))) {
      return true;
    }
    for (int ahead = 0; ; ahead = in.after(ahead)) {
      Token next = in.peek(ahead);
      if (relates(next) || isBracketedCondition(ahead)) {
        return true;
      } else if (next.kind() == Kind.END
          || next.closes()
          || next.is(",")
          || next.is("on")
          || next.is("otherwise")
          || next.is("and")) {
        return false;
      }
    }
  }

  private boolean isBracketedCondition(int ahead) {
    return ahead == 0
        && in.peek().is("(")
        && Stream.of("<", ">", "≤", "≥").anyMatch(mark -> holds(0, mark));
  }

  private List<Cases.Span> alternatives() {
    List<Cases.Span> spans = new ArrayList<>();
    do {
      spans.addAll(chain());
      // In "t > 0 and t < 1" the second narrows the first; in "t < 1 and 0 otherwise" it is a
      // piece.
      while (isBracketedCondition(0)
          || (in.peek().is("and")
              && in.skip("and")
              && atCondition()
              && !in.peek().is("otherwise"))) {
        Token start = in.peek();
        Cases.Span first = spans.remove(spans.size() - 1);
        spans.add(
            first
                .within(chain().get(0))
                .orElseThrow(
                    () ->
                        in.error(
                            start,
                            "Give each case one interval, such as 0 < "
                                + scope.variable()
                                + " < 1.")));
      }
    } while (in.skip("or"));
    return spans;
  }

  /** One condition, such as 0 ≤ t &lt; 1, t ∈ [0, 1) or t ≠ 0. */
  private List<Cases.Span> chain() {
    if (isBracketedCondition(0)) {
      return parser.bracketed(this::alternatives);
    } else if (in.skip("on") || (in.peek().opens() && holds(0, ","))) {
      return interval(Symbol.of(scope.variable()));
    }
    Token start = in.peek();
    BoundSyntax ends = new BoundSyntax(parser, in, scope);
    List<Expr> sides = new ArrayList<>(List.of(ends.bound()));
    if (in.skip("in")) {
      return interval(sides.get(0));
    }
    StringBuilder relations = new StringBuilder();
    while (relates(in.peek())) {
      relations.append(in.take().text());
      sides.add(ends.bound());
    }
    String kinds = relations.toString();
    if (kinds.matches("[>≥]+")) {
      Collections.reverse(sides);
    }
    int[] varying =
        IntStream.range(0, sides.size()).filter(side -> scope.varies(sides.get(side))).toArray();
    if (varying.length != 1
        || !kinds.matches("[<≤]{1,2}|[>≥]{1,2}|[=≠]")
        || (sides.size() == 3 && varying[0] != 1)) {
      throw in.error(
          start,
          "A case must compare "
              + scope.variable()
              + " with numbers, as in 0 < "
              + scope.variable()
              + " < 1.");
    }
    int at = varying[0];
    subjects.add(sides.get(at));
    Optional<Expr> other = Optional.of(sides.get(at == 0 ? 1 : 0));
    return switch (kinds) {
      case "=" -> List.of(new Cases.Span(other, other));
      case "≠" ->
          List.of(new Cases.Span(Optional.empty(), other), new Cases.Span(other, Optional.empty()));
      default ->
          List.of(
              new Cases.Span(
                  at == 0 ? Optional.empty() : finite(sides.get(0)),
                  at + 1 == sides.size() ? Optional.empty() : finite(sides.get(at + 1))));
    };
  }

  private List<Cases.Span> interval(Expr subject) {
    BoundSyntax ends = new BoundSyntax(parser, in, scope);
    Token opener = in.take();
    Expr from = ends.bound();
    Optional<Expr> to = in.skip(",") ? Optional.of(ends.bound()) : Optional.empty();
    if (!opener.opens() || to.isEmpty() || !in.take().closes()) {
      throw in.error(opener, "An interval is needed here, such as [0, 1).");
    }
    subjects.add(subject);
    return List.of(new Cases.Span(finite(from), finite(to.get())));
  }

  private static Optional<Expr> finite(Expr end) {
    return Optional.of(end).filter(value -> !value.has(Constant.INFINITY));
  }
}
