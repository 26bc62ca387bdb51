package dev.wronski.notation.text;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A pattern that is compiled when it is first needed, so that rare spellings cost nothing at the
 * start.
 */
public final class LazyPattern {
  private final String expression;
  private volatile @Nullable Pattern compiled;

  public LazyPattern(String expression) {
    this.expression = expression;
  }

  public Pattern get() {
    Pattern pattern = compiled;
    if (pattern == null) {
      pattern = Pattern.compile(expression);
      compiled = pattern;
    }
    return pattern;
  }
}
