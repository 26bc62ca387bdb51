package dev.wronski.problem;

import dev.wronski.algebra.Expr;
import dev.wronski.api.Internal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** Words with formulas among them, kept apart so that each output format sets its own formulas. */
public record Sentence(List<Piece> pieces) {
  public Sentence {
    pieces = List.copyOf(pieces);
  }

  /** A stretch of a sentence. */
  public sealed interface Piece {}

  /** Plain text, never markup. */
  public record Words(String text) implements Piece {}

  /** Expressions joined by a relation such as = or ≠; a single one stands alone. */
  public record Formula(List<Expr> sides, Relation relation) implements Piece {
    public Formula {
      sides = List.copyOf(sides);
    }

    /** The chain a = b = c. */
    public static Formula equal(Expr... sides) {
      return new Formula(List.of(sides), Relation.EQUAL);
    }

    public static Formula of(Expr left, Relation relation, Expr right) {
      return new Formula(List.of(left, right), relation);
    }

    public static Formula of(Equation equation) {
      return equal(equation.left(), equation.right());
    }
  }

  /** What joins the sides of a formula. */
  public enum Relation {
    EQUAL,
    UNEQUAL,
    LESS,
    GREATER,
    AT_MOST,
    AT_LEAST,
    ABOUT,
    /** Equality, with the last side shown as a decimal. */
    @Internal
    DECIMAL
  }

  /**
   * Fills each {@code {}} of the template with a value: an expression, equation, formula, sentence,
   * a list of those (joined with commas and "and"), or anything else as words.
   */
  public static Sentence of(String template, Object... values) {
    String[] words = template.split("\\{\\}", -1);
    if (words.length != values.length + 1) {
      throw new IllegalArgumentException(values.length + " values for: " + template);
    }
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < words.length; i++) {
      if (!words[i].isEmpty()) {
        pieces.add(new Words(words[i]));
      }
      if (i < values.length) {
        append(values[i], pieces);
      }
    }
    return new Sentence(pieces);
  }

  /** The sentences one after another. */
  public static Sentence join(List<Sentence> sentences) {
    return of(String.join(" ", Collections.nCopies(sentences.size(), "{}")), sentences.toArray());
  }

  private static void append(Object value, List<Piece> pieces) {
    if (value instanceof Expr expression) {
      pieces.add(Formula.equal(expression));
    } else if (value instanceof Equation equation) {
      pieces.add(Formula.of(equation));
    } else if (value instanceof Piece piece) {
      pieces.add(piece);
    } else if (value instanceof Sentence sentence) {
      pieces.addAll(sentence.pieces());
    } else if (value instanceof Collection<?> items) {
      int left = items.size();
      for (Object item : items) {
        append(item, pieces);
        if (--left > 0) {
          pieces.add(new Words(left == 1 ? " and " : ", "));
        }
      }
    } else {
      pieces.add(new Words(value.toString()));
    }
  }
}
