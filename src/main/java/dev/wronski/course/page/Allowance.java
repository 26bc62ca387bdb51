package dev.wronski.course.page;

import dev.wronski.api.Internal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How much of one part of a page is typeset. All typesetting shares one lock and cannot be
 * interrupted, so a formula that is too large or too deep is shown as text instead.
 */
@Internal
public final class Allowance {
  /** In characters of LaTeX. */
  private static final int LONGEST_FROM_SHEET = 3000;

  private static final int ALL_FROM_SHEET = 100_000;
  private static final int LONGEST_FROM_STUDENT = 800;
  private static final int ALL_FROM_STUDENT = 1600;
  private static final int DEEPEST = 10;
  private static final int LONGEST_TEXT = 4000;
  private static final Pattern BRACKET = Pattern.compile("(\\{|\\\\left\\b)|\\}|\\\\right\\b");

  private final int longest;
  private int left;

  private Allowance(int longest, int all) {
    this.longest = longest;
    this.left = all;
  }

  /** For what an author wrote, or a solver found. */
  public static Allowance forSheet() {
    return new Allowance(LONGEST_FROM_SHEET, ALL_FROM_SHEET);
  }

  /** For what depends on a student's text. */
  public static Allowance forStudent() {
    return new Allowance(LONGEST_FROM_STUDENT, ALL_FROM_STUDENT);
  }

  /** For a machine that cannot typeset. */
  public static Allowance none() {
    return new Allowance(-1, -1);
  }

  /** The prose with words in place of each formula that goes beyond what is left. */
  public Prose spentOn(Prose prose) {
    return prose.replacing(
        span ->
            List.of(
                span instanceof Prose.Formula formula && !admit(formula) ? asText(formula) : span));
  }

  private boolean admit(Prose.Formula formula) {
    int length = formula.latex().length();
    boolean fits = length <= Math.min(longest, left) && depth(formula.latex()) <= DEEPEST;
    left -= fits ? length : 0;
    return fits;
  }

  private static int depth(String latex) {
    int deepest = 0;
    int depth = 0;
    for (Matcher bracket = BRACKET.matcher(latex); bracket.find(); ) {
      depth += bracket.group(1) != null ? 1 : -1;
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }

  private static Prose.Span asText(Prose.Formula formula) {
    return new Prose.Words(Excerpt.of(formula.text(), LONGEST_TEXT));
  }
}
