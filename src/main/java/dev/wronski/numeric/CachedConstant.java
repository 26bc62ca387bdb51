package dev.wronski.numeric;

import dev.wronski.api.Internal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/**
 * A constant kept at precisions that are powers of two. A request is always rounded from the same
 * one of them, so its bits do not depend on what was asked before.
 */
@Internal
public final class CachedConstant {
  private static final int LEAST_PRECISION = 256;
  private static final int MAX_PRECISION = 1 << 17;

  private final IntFunction<Ball> formula;
  private final Map<Integer, Ball> values = new ConcurrentHashMap<>();

  public CachedConstant(IntFunction<Ball> formula) {
    this.formula = formula;
  }

  public Ball at(int prec) {
    if (prec > MAX_PRECISION) {
      throw new IndeterminateException("a constant is needed to too many digits");
    }
    int level = Math.max(LEAST_PRECISION, 2 * Integer.highestOneBit(prec - 1));
    Ball value = values.get(level);
    if (value == null) {
      // No lock is held meanwhile: a waiting thread could not be interrupted.
      value = formula.apply(level + 32);
      values.put(level, value);
    }
    return value.round(prec);
  }
}
