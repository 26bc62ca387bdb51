package dev.wronski.solve.equilibria.location;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.solve.Tried;
import dev.wronski.verify.equilibria.ExactSigns;
import dev.wronski.verify.generality.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Undoes the outermost function of an equation. Example: 2 sin²u = 1 is a polynomial in sin u, so u
 * is one of the odd multiples of π/4 that it can reach in the windows. The cases hold every
 * solution, and may hold more.
 */
final class Inversion {
  private static final Symbol W = Symbol.of("~w");
  private static final Symbol S = Symbol.of("~s");
  private static final int MOST_TURNS = 100;

  private final List<Symbol> unknowns;
  private final SearchWindows windows;
  private final ExactSigns signs;

  Inversion(List<Symbol> unknowns, SearchWindows windows, ExactSigns signs) {
    this.unknowns = unknowns;
    this.windows = windows;
    this.signs = signs;
  }

  /**
   * The cases, if the equation is a polynomial in one function, or in the exponentials or the sine
   * and cosine of one argument.
   */
  Optional<List<Alternative>> of(Expr equation) {
    Optional<List<Alternative>> direct = inOneAtom(equation);
    if (direct.isPresent()) {
      return direct;
    }
    Expr basic = Trigonometry.expand(equation);
    return inOneAtom(basic)
        .or(() -> inExponentials(basic))
        .or(() -> inSineAndCosine(basic))
        .or(() -> inLogarithms(equation));
  }

  private Optional<List<Alternative>> inOneAtom(Expr equation) {
    Set<Expr> atoms = Atoms.holding(equation, unknowns);
    return atoms.size() != 1 || atoms.iterator().next() instanceof Symbol
        ? Optional.empty()
        : solved(equation.substitute(atoms.iterator().next(), W), atoms.iterator().next());
  }

  private Optional<List<Alternative>> inExponentials(Expr equation) {
    List<Expr> atoms = List.copyOf(Atoms.holding(equation, unknowns));
    if (atoms.isEmpty() || !atoms.stream().allMatch(atom -> atom.is(Function.EXP))) {
      return Optional.empty();
    }
    Expr first = atoms.get(0).parts().get(0);
    List<Expr> multiples =
        atoms.stream().map(atom -> Atoms.lowestTerms(atom.parts().get(0).over(first))).toList();
    if (!multiples.stream().allMatch(Rational.class::isInstance)) {
      return Optional.empty();
    }
    Rational unit =
        multiples.stream().map(Rational.class::cast).reduce(Rational.ZERO, Rational::commonMeasure);
    Map<Expr, Expr> powers = new HashMap<>();
    IntStream.range(0, atoms.size())
        .forEach(k -> powers.put(atoms.get(k), W.pow(multiples.get(k).over(unit))));
    return solved(equation.substitute(powers), Function.EXP.of(first.times(unit)));
  }

  /**
   * An equation that is homogeneous in the two gives the tangent; from any other the sine is
   * eliminated.
   */
  private Optional<List<Alternative>> inSineAndCosine(Expr equation) {
    Set<Expr> atoms = Atoms.holding(equation, unknowns);
    Optional<Expr> angle =
        atoms.stream()
            .filter(atom -> atom.is(Function.SIN))
            .map(atom -> atom.parts().get(0))
            .findFirst();
    if (angle.isEmpty()
        || !atoms.equals(Set.of(Function.SIN.of(angle.get()), Function.COS.of(angle.get())))) {
      return Optional.empty();
    }
    Expr cosine = Function.COS.of(angle.get());
    Expr hidden = equation.substitute(Map.of(Function.SIN.of(angle.get()), S, cosine, W));
    List<Expr> factors =
        Atoms.factored(Atoms.numerator(hidden)).factors().stream()
            .filter(factor -> factor.has(S) || factor.has(W))
            .map(Expr::base)
            .toList();
    if (factors.size() > 1) {
      return Optional.of(
          factors.stream()
              .map(
                  factor ->
                      Alternative.of(
                          factor.substitute(Map.of(S, Function.SIN.of(angle.get()), W, cosine))))
              .toList());
    }
    List<Expr> line =
        Atoms.coefficients(Atoms.lowestTerms(hidden.substitute(S, S.times(W)).over(W)), S)
            .orElse(List.of());
    return line.size() == 2 && !new Tuple(line).has(W)
        ? solved(Atoms.polynomial(line, W), Function.TAN.of(angle.get()))
        : solved(Atoms.resultant(hidden, S.pow(2).plus(W.pow(2)).minus(Rational.ONE), S), cosine);
  }

  /** Σ cᵢ ln uᵢ = r becomes Π uᵢ^cᵢ = eʳ. */
  private Optional<List<Alternative>> inLogarithms(Expr equation) {
    Map<Expr, Expr> terms = Expansion.collect(equation, factor -> !signs.isConstant(factor));
    return terms.entrySet().stream()
            .allMatch(
                term ->
                    term.getKey().equals(Rational.ONE)
                        || (term.getKey().is(Function.LOG) && term.getValue() instanceof Rational))
        ? Optional.of(
            List.of(Alternative.of(Function.EXP.of(Expansion.of(equation)).minus(Rational.ONE))))
        : Optional.empty();
  }

  /** The cases in which an atom, for which W stands in the equation, is a root of it. */
  private Optional<List<Alternative>> solved(Expr equation, Expr atom) {
    Optional<List<Alternative>> values =
        Atoms.coefficients(Atoms.numerator(equation), W).flatMap(new RealRoots(signs)::of);
    List<Alternative> cases = new ArrayList<>();
    for (Alternative value : values.orElse(List.of())) {
      Optional<List<Alternative>> inner =
          atom instanceof Call call ? undone(call, value) : undone((Power) atom, value);
      if (inner.isEmpty()) {
        return Optional.empty();
      }
      cases.addAll(inner.get());
    }
    return values.map(found -> cases);
  }

  private Optional<List<Alternative>> undone(Power power, Alternative value) {
    if (signs.isConstant(power.base())) {
      return Optional.of(
          logarithm(value).stream()
              .map(
                  log ->
                      log.with(
                          power
                              .exponent()
                              .times(Function.LOG.of(power.base()))
                              .minus(log.quantity())))
              .toList());
    } else if (power.exponent() instanceof Rational) {
      return Optional.empty();
    }
    return !signs.isConstant(power.exponent())
        ? Optional.empty()
        : Optional.of(
            value.unlessNegative(value.quantity(), signs).stream()
                .map(
                    real ->
                        real.with(
                            power
                                .base()
                                .minus(
                                    real.quantity().isZero()
                                        ? Rational.ZERO
                                        : real.quantity().pow(power.exponent().pow(-1)))))
                .toList());
  }

  private Optional<Alternative> logarithm(Alternative value) {
    return signs.isZero(value.quantity())
        ? Optional.empty()
        : value
            .unlessNegative(value.quantity(), signs)
            .map(positive -> positive.with(Function.LOG.of(positive.quantity())));
  }

  private Optional<List<Alternative>> undone(Call call, Alternative value) {
    Expr c = value.quantity();
    Expr room = Rational.ONE.minus(c.pow(2));
    Optional<List<Alternative>> arguments =
        switch (call.function()) {
          case EXP -> Optional.of(logarithm(value).stream().toList());
          case LOG -> Optional.of(List.of(value.with(Function.EXP.of(c))));
          case SINH -> Optional.of(List.of(value.with(Function.ASINH.of(c))));
          case ASINH -> Optional.of(List.of(value.with(Function.SINH.of(c))));
          case ATAN, ASIN, ACOS -> Optional.of(principal(call.function(), value).stream().toList());
          case TAN -> turns(call.argument(), List.of(value.with(Function.ATAN.of(c))), Constant.PI);
          case SIN, COS ->
              turns(
                  call.argument(),
                  value.unlessNegative(room, signs).stream()
                      .flatMap(real -> angles(call.function(), c).map(real::with))
                      .toList(),
                  Constant.PI.times(2));
          default -> Optional.empty();
        };
    return arguments.map(
        found ->
            found.stream()
                .map(argument -> argument.with(call.argument().minus(argument.quantity())))
                .toList());
  }

  private static Stream<Expr> angles(Function wave, Expr value) {
    Expr angle = (wave == Function.SIN ? Function.ASIN : Function.ACOS).of(value);
    return Stream.of(angle, wave == Function.SIN ? Constant.PI.minus(angle) : angle.negate());
  }

  /**
   * The argument at which an inverse circular function takes a value, if that lies in its range.
   */
  private Optional<Alternative> principal(Function inverse, Alternative value) {
    Expr c = value.quantity();
    Expr offset = inverse == Function.ACOS ? c.minus(Constant.PI.over(2)) : c;
    Function function =
        inverse == Function.ATAN
            ? Function.TAN
            : inverse == Function.ASIN ? Function.SIN : Function.COS;
    return value
        .unlessNegative(Constant.PI.pow(2).over(4).minus(offset.pow(2)), signs)
        .flatMap(real -> Tried.ifDefined(() -> real.with(function.of(c))));
  }

  /** The angles, with every whole number of periods added that the argument may reach. */
  private Optional<List<Alternative>> turns(Expr argument, List<Alternative> angles, Expr period) {
    List<Alternative> all = new ArrayList<>();
    for (Alternative angle : angles) {
      Optional<IntStream> counts =
          signs.numbers().isNumber(angle.quantity())
              ? reached(argument.minus(angle.quantity()).over(period))
              : inOnePeriod(argument.over(period));
      if (counts.isEmpty()) {
        return Optional.empty();
      }
      counts.get().forEach(n -> all.add(angle.with(angle.quantity().plus(period.times(n)))));
    }
    return Optional.of(
        all.stream()
            .distinct()
            .filter(
                angle ->
                    !(argument instanceof Symbol x) || windows.admits(x, angle.quantity(), signs))
            .sorted(Comparator.comparingDouble(angle -> Signs.roughly(angle.quantity())))
            .toList());
  }

  /** The whole numbers that a function of the unknowns may equal in the windows. */
  private Optional<IntStream> reached(Expr function) {
    Map<Symbol, Range> box = new HashMap<>();
    for (Symbol letter : function.symbols()) {
      if (unknowns.contains(letter)) {
        box.put(letter, SearchWindows.enclosure(windows.bounded(letter), signs.numbers()));
      } else if (!signs.numbers().isNumber(letter)) {
        return Optional.empty();
      }
    }
    Range values = signs.numbers().range(function, box);
    return values.size() < Integer.MAX_VALUE && values.high() - values.low() <= 2 * MOST_TURNS
        ? Optional.of(
            IntStream.rangeClosed((int) Math.ceil(values.low()), (int) Math.floor(values.high())))
        : Optional.empty();
  }

  /** An angle with letters may lie anywhere, so only whole families can be given. */
  private Optional<IntStream> inOnePeriod(Expr turns) {
    List<Symbol> held = unknowns.stream().filter(turns::has).toList();
    Expr period = windows.periods().get(held.get(0));
    return held.size() == 1
            && period != null
            && turns.derivative(held.get(0)).times(period) instanceof Rational count
            && count.isIntegerWithin(MOST_TURNS)
        ? Optional.of(IntStream.range(0, count.abs().intValue()))
        : Optional.empty();
  }
}
