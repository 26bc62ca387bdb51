package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Function.SEC;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.apfloat.ApfloatContext;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.ExprEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The only way into Symja, which is not loaded until an integral is asked of it. */
final class Symja {
  private static final long STACK_BYTES = 64L << 20;

  /**
   * Symja's start changes global state and must not be interrupted, so it has a thread of its own.
   */
  private static final Future<Boolean> STARTED = launch(Symja::start);

  private Symja() {}

  private static boolean start() throws InterruptedException {
    System.getProperties()
        .putIfAbsent(
            "log4j2.loggerContextFactory",
            "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
    System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
    Config.MAX_BIT_LENGTH = 100_000;
    Config.MAX_AST_SIZE = 20_000;
    Config.JAS_NO_THREADS = true;
    F.await();
    // Symja lowers this, and apfloat then writes files into the working folder.
    ApfloatContext.getGlobalContext().setMemoryThreshold(Long.MAX_VALUE);
    SymjaTrees trees = new SymjaTrees();
    Symbol x = Symbol.of("x");
    return evaluator()
        .eval(F.Integrate(trees.toSymja(SEC.of(x).pow(3)), trees.toSymja(x)))
        .isPresent();
  }

  /** Waits until Symja is ready. A failure to start is a broken installation, and is not hidden. */
  static boolean awaitStart() {
    try {
      return STARTED.get();
    } catch (ExecutionException broken) {
      throw new IllegalStateException("Symja could not start", broken);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  private static ExprEvaluator evaluator() {
    ExprEvaluator evaluator = new ExprEvaluator(true, (short) 100);
    evaluator.getEvalEngine().setQuietMode(true);
    return evaluator;
  }

  private static <T> FutureTask<T> launch(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(null, task, "wronski-symja", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  /**
   * Symja's antiderivative, if it finds one in time that is real and uses only functions known
   * here.
   */
  static Optional<Expr> integrate(Expr f, Symbol x, Duration limit) {
    AtomicReference<EvalEngine> engine = new AtomicReference<>();
    Future<Optional<Expr>> task = null;
    try {
      awaitStart();
      task =
          launch(
              () -> {
                ExprEvaluator evaluator = evaluator();
                engine.set(evaluator.getEvalEngine());
                SymjaTrees trees = new SymjaTrees();
                IExpr result = evaluator.eval(F.Integrate(trees.toSymja(f), trees.toSymja(x)));
                return Optional.of(trees.fromSymja(result))
                    .filter(found -> f.has(Constant.I) || !found.has(Constant.I));
              });
      return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException noAnswer) {
      return Optional.empty();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      if (task != null && task.cancel(true) && engine.get() != null) {
        engine.get().stopRequest();
      }
    }
  }
}
