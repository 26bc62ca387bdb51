package dev.wronski.notation.formula;

import dev.wronski.algebra.Symbol;
import dev.wronski.notation.text.Greek;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Looks at a name before a bracket, which may be a factor, a function, a step or a delayed unknown.
 * Only a factor can be solved, so the others are refused by name, and a doubt is put into a remark.
 */
final class Applications {
  private static final Pattern STEP = Pattern.compile("[uUH](?:\\d+|_\\w)?|[Tt]heta|delta");
  private static final Pattern FUNCTION = Pattern.compile("[fghpquvwFGHQUW]\\d?|[Pp][hs]i");

  /** What stands in the bracket, by its tokens. */
  private record Argument(List<Token> tokens, boolean isSum) {
    static Argument at(Cursor in) {
      List<Token> tokens = new ArrayList<>();
      boolean sum = false;
      for (int depth = 1; in.peek(tokens.size() + 1).kind() != Kind.END; ) {
        Token next = in.peek(tokens.size() + 1);
        depth += next.opens() ? 1 : next.closes() ? -1 : 0;
        if (depth == 0) {
          break;
        }
        sum |=
            depth == 1
                && !tokens.isEmpty()
                && (next.is("+") || next.is("-"))
                && !tokens.get(tokens.size() - 1).is("^");
        tokens.add(next);
      }
      return new Argument(tokens, sum);
    }

    boolean varies(Scope scope) {
      return tokens.stream()
          .anyMatch(token -> token.kind() == Kind.NAME && scope.varies(token.text()));
    }

    /** Whether it is the variable plus or minus a constant, as t − 1 is. */
    boolean isShift(Scope scope) {
      return isSum
          && tokens.get(0).isName(scope.variable())
          && (tokens.get(1).is("-") || tokens.get(1).is("+"))
          && !new Argument(tokens.subList(1, tokens.size()), true).varies(scope);
    }
  }

  private Applications() {}

  /**
   * Examines a name that is not the unknown, with the cursor at its bracket.
   *
   * @throws UnreadableException if it is more likely a function than a factor
   */
  static void examine(Token name, Cursor in, Scope scope) {
    String letter = name.text();
    Argument argument = Argument.at(in);
    if (scope.declares(letter)
        || letter.matches("e|i|pi|Q_.*")
        || !argument.varies(scope)
        || standsAlone(letter, in)) {
      return;
    }
    String shown = Greek.letter(letter);
    String advice = " If " + shown + " is a constant, type " + shown + "*(…).";
    boolean ofVariable = argument.tokens().size() == 1;
    if (STEP.matcher(letter).matches()
        && argument.isShift(scope)
        && !(scope.isAnswer() && scope.unknowns().isEmpty())) {
      throw in.error(
          name,
          shown
              + "(…) is "
              + (letter.equals("delta") ? "an impulse" : "a step function")
              + ", which cannot be read yet."
              + advice);
    } else if ((ofVariable && !scope.isAnswer())
        || (FUNCTION.matcher(letter).matches() && (letter.equals("f") || !argument.isSum()))) {
      throw in.error(
          name, shown + "(…) is a function that is not given. Write out its formula." + advice);
    } else if (!scope.isAnswer()
        && (!argument.isSum() || letter.matches("[FGHUuvw]|[Pp][hs]i|[Tt]heta|delta"))) {
      in.remark(
          "{} is read as a constant that multiplies the bracket after it, and not as a function."
              + " Type {}*(…) to say so.",
          Symbol.of(letter),
          shown);
    }
  }

  /** A name that also occurs without a bracket is a constant. */
  private static boolean standsAlone(String letter, Cursor in) {
    return IntStream.range(-in.taken(), in.left())
        .anyMatch(
            i -> in.peek(i).isName(letter) && !in.peek(i + 1).opens() && !in.peek(i + 1).is("'"));
  }

  /**
   * Examines the unknown before a bracket that does not hold just the variable.
   *
   * @throws UnreadableException if it is the unknown at another point
   */
  static void examineUnknown(Token name, Cursor in, Scope scope) {
    Argument argument = Argument.at(in);
    String y = Greek.letter(name.text());
    if (argument.tokens().stream().anyMatch(token -> token.isName(name.text()))) {
      return;
    }
    boolean hasArguments =
        IntStream.range(-in.taken(), in.left())
            .anyMatch(
                i ->
                    (in.peek(i).isName(name.text()) || in.peek(i).is("'"))
                        && in.peek(i + 1).is("(")
                        && in.peek(i + 2).isName(scope.variable())
                        && in.peek(i + 3).is(")"));
    boolean endsInACondition =
        in.peek(argument.tokens().size() + 2).is("=")
            && IntStream.range(-in.taken(), 0).anyMatch(i -> in.peek(i).is("="));
    if (argument.varies(scope) && hasArguments) {
      throw in.error(
          name,
          "This is "
              + y
              + " at another point, which makes a delay equation or a functional one. Wronski"
              + " solves only ordinary differential equations. For a product, type "
              + y
              + "*(…).");
    } else if (argument.tokens().size() == 1
        && argument.tokens().get(0).kind() == Kind.NUMBER
        && !endsInACondition) {
      throw in.error(
          name,
          "A value of "
              + y
              + " cannot stand in the equation. Give it a letter, or put a comma before the"
              + " condition.");
    } else if (argument.varies(scope)
        && (!argument.isSum() || (argument.isShift(scope) && scope.variable().equals("t")))) {
      in.remark(
          "{} is read as multiplying the bracket after it, and not as {} at another point. Type"
              + " {}*(…) to say so.",
          Symbol.of(name.text()),
          Symbol.of(name.text()),
          y);
    }
  }
}
