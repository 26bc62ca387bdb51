package dev.wronski.verify.generality;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.verify.sampling.Family;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Renames a family's constants as a textbook does, so that they enter as plainly as they can: ln C
 * becomes C, and R cos(x − φ) becomes A cos x + B sin x. No member is lost. The members that are
 * gained are those that a course lets an answer leave out, as when e^(x + C) becomes Ceˣ.
 */
final class Renaming {
  private static final int MOST_PASSES = 4;
  private static final Symbol COSINE = Symbol.of("cosine of a phase");
  private static final Symbol SINE = Symbol.of("sine of a phase");

  private Form form;

  /** Whether a bare eᶜ has been given its other sign. eᴬ cos x + eᴮ sin x loses more than that. */
  private boolean hasGivenSign;

  private Renaming(Form form) {
    this.form = form;
  }

  static Form plainest(Family family) {
    Renaming renaming = new Renaming(new Form(family.setting, family.typed()));
    renaming.canonical();
    renaming.hyperbolic();
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      Form before = renaming.form;
      renaming.polarAngle();
      for (Symbol constant : renaming.form.constants()) {
        renaming.slot(constant);
        renaming.logarithm(constant);
        renaming.exponential(constant);
        renaming.positiveFactor(constant);
        renaming.phase(constant);
      }
      if (renaming.form.equals(before)) {
        break;
      }
    }
    return renaming.form.exposed();
  }

  /** A logarithm of a constant is renamed first, since e^(x + ln|C|) would turn into |C|eˣ. */
  private void canonical() {
    for (Expr log : form.body().find(node -> node.is(LOG) && !form.varies(node))) {
      for (Symbol constant : form.constantsOf(log)) {
        if (Form.isOnto(log.canonical(), constant) && form.isConfined(constant, List.of(log))) {
          form = form.with(form.body().substituteAsGiven(Map.of(log, constant)));
        }
      }
    }
    form = form.with(form.body().canonical());
  }

  /** cosh(x + C) + sinh(x + C) is e^(x + C), which has the constant less often. */
  private void hyperbolic() {
    Map<Expr, Expr> definitions = new HashMap<>();
    for (Expr wave :
        form.body()
            .find(node -> (node.is(SINH) || node.is(COSH)) && node.anyMatch(form::isConstant))) {
      Expr falling = EXP.of(last(wave).negate());
      definitions.put(
          wave, EXP.of(last(wave)).plus(wave.is(COSH) ? falling : falling.negate()).over(2));
    }
    if (definitions.size() > 1) {
      Expr other =
          form.body()
              .substitute(definitions)
              .rewrite(node -> node instanceof Sum ? Expansion.of(node) : node);
      if (form.constants().stream().allMatch(constant -> occurrences(other, constant) == 1)) {
        form = form.with(other);
      }
    }
  }

  /** A constant's only slot, if that takes every value, is as good as the constant. */
  private void slot(Symbol constant) {
    List<Expr> slots = form.slotsOf(constant);
    if (slots.size() == 1 && Form.isOnto(slots.get(0), constant)) {
      form = form.replacing(slots.get(0), constant);
    }
  }

  /** ln(Cu) is ln|u| + C. */
  private void logarithm(Symbol constant) {
    for (Expr log : form.body().find(node -> node.is(LOG) && form.varies(node))) {
      Expr inner = Signs.withoutBars(log.parts().get(0));
      if (inner.factors().contains(constant)
          && !inner.over(constant).has(constant)
          && form.isConfined(constant, List.of(log))) {
        replace(Map.of(log, LOG.of(ABS.of(inner.over(constant))).plus(constant)));
        return;
      }
    }
  }

  /** e^(u + C) is Ceᵘ, with the sign that was lost on the way from ln|y| = u + C. */
  private void exponential(Symbol constant) {
    Set<Expr> powers =
        form.body()
            .find(
                node ->
                    (node.is(EXP) || (node instanceof Power && isFixed(node.base())))
                        && isShiftedBy(last(node), constant));
    if (powers.isEmpty() || !form.isConfined(constant, powers)) {
      return;
    }
    Expr first = powers.iterator().next();
    Map<Expr, Expr> renamed = new HashMap<>();
    for (Expr power : powers) {
      if (!(rate(power, constant).over(rate(first, constant)) instanceof Rational multiple)) {
        return;
      }
      renamed.put(power, power.substitute(constant, ZERO).times(constant.pow(multiple)));
    }
    if (powers.stream().anyMatch(form::varies)) {
      replace(renamed);
    } else if (!hasGivenSign
        && (powers.stream().anyMatch(this::isFactor)
            || isEquilibrium(form.body().substitute(renamed), constant))) {
      hasGivenSign = true;
      replace(renamed);
    }
  }

  /** In the first order, a factor |C| is the eᶜ that comes from ln|y| = u + C, by another name. */
  private void positiveFactor(Symbol constant) {
    Expr size = ABS.of(constant);
    if (form.setting().problem.order() == 1
        && occurrences(form.body(), constant) == 1
        && isFactor(size)) {
      replace(Map.of(size, constant));
    }
  }

  private static int occurrences(Expr node, Symbol constant) {
    return node.equals(constant)
        ? 1
        : node.parts().stream().mapToInt(part -> occurrences(part, constant)).sum();
  }

  private static Expr rate(Expr power, Symbol constant) {
    return last(power).derivative(constant).times(power.is(EXP) ? ONE : LOG.of(power.base()));
  }

  /** Whether it multiplies something that varies, as in eᶜx or xy = eᶜ, and unlike in x² + eᶜ. */
  private boolean isFactor(Expr power) {
    Expr body = form.body();
    return body.anyMatch(
            node -> node instanceof Product && form.varies(node) && node.parts().contains(power))
        || (!form.isExplicit()
            && body.terms().size() == 2
            && body.terms().stream().anyMatch(term -> term.factors().contains(power)));
  }

  /** Whether the sign changes across a constant solution, as in eˣ/(C + eˣ). */
  private boolean isEquilibrium(Expr family, Symbol constant) {
    try {
      return form.varies(family) && !form.varies(family.substitute(constant, ZERO));
    } catch (UndefinedException pole) {
      return false;
    }
  }

  /**
   * A cos(u + B) is A cos u - B sin u, with A cos B and A sin B renamed. The same goes for sin,
   * cosh and sinh, and for several such waves that share their amplitude and their phase.
   */
  private void phase(Symbol constant) {
    Set<Expr> waves =
        form.body()
            .find(
                node ->
                    node instanceof Call wave
                        && List.of(SIN, COS, SINH, COSH).contains(wave.function())
                        && isShiftedBy(wave.argument(), constant));
    if (waves.isEmpty() || !form.isConfined(constant, waves)) {
      return;
    }
    Call first = (Call) waves.iterator().next();
    Map<Expr, Expr> added = new HashMap<>();
    for (Expr each : waves) {
      Call wave = (Call) each;
      if (wave.function().isCircular() != first.function().isCircular()
          || !(wave.argument().derivative(constant).over(first.argument().derivative(constant))
                  instanceof Rational sign
              && sign.abs().isOne())) {
        return;
      }
      Expr slope =
          wave.function()
              .of(SINE)
              .derivative(SINE)
              .substitute(SINE, wave.argument().substitute(constant, ZERO));
      added.put(
          wave, wave.substitute(constant, ZERO).times(COSINE).plus(slope.times(sign).times(SINE)));
    }
    Expr body = form.body().substitute(added);
    form.constantsOf(form.body()).stream()
        .filter(letter -> !letter.equals(constant) && isAmplitude(letter, body))
        .findFirst()
        .ifPresent(
            amplitude ->
                form =
                    form.with(
                        body.substitute(
                            Map.of(amplitude, ONE, COSINE, amplitude, SINE, constant))));
  }

  /**
   * Whether the letter occurs only as a factor of the phase's cosine and sine, and they only so.
   */
  private static boolean isAmplitude(Symbol letter, Expr body) {
    Predicate<Expr> ofPhase = node -> node.equals(COSINE) || node.equals(SINE);
    // Inside a function, as in exp(A cos(x + B)), the product may be renamed just as well.
    Set<Expr> products =
        body.find(node -> node instanceof Product && node.factors().contains(letter));
    Map<Expr, Expr> blanks = new HashMap<>();
    products.forEach(product -> blanks.put(product, ONE));
    return !body.substituteAsGiven(blanks).anyMatch(ofPhase.or(letter::equals))
        && products.stream()
            .allMatch(
                product ->
                    Form.isLinear(product, letter::equals)
                        && Form.isLinear(product, ofPhase)
                        && product.substitute(Map.of(COSINE, ZERO, SINE, ZERO)).isZero());
  }

  /** In a phase, arctan(B/A) stands for the angle of (A, B), in whichever quadrant that lies. */
  private void polarAngle() {
    for (Expr wave : form.body().find(node -> node.is(SIN) || node.is(COS))) {
      for (Expr angle : wave.find(node -> node.is(ATAN) && !form.varies(node))) {
        if (form.varies(wave) && form.constantsOf(angle).size() == 2) {
          replace(Map.of(angle, Symbol.of("angle of " + form.constantsOf(angle))));
        }
      }
    }
  }

  /** Whether the argument is u + kC, for a fixed k. */
  private boolean isShiftedBy(Expr argument, Symbol constant) {
    return argument.has(constant)
        && Form.isLinear(argument, constant::equals)
        && isFixed(argument.derivative(constant))
        && !argument.derivative(constant).isZero();
  }

  private boolean isFixed(Expr node) {
    return !form.varies(node) && !node.anyMatch(form::isConstant);
  }

  private static Expr last(Expr node) {
    return node.parts().get(node.parts().size() - 1);
  }

  private void replace(Map<Expr, Expr> parts) {
    form = form.with(form.body().substitute(parts));
  }
}
