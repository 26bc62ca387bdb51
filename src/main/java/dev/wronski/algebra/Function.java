package dev.wronski.algebra;

import static dev.wronski.algebra.Function.SIGN;

import dev.wronski.algebra.canonical.Calls;
import dev.wronski.api.Internal;
import java.util.List;

/** The functions that an expression can call, each with its plain spelling. */
public enum Function {
  EXP("exp"),
  COS("cos"),
  SIN("sin"),
  SEC("sec"),
  CSC("csc"),
  TAN("tan"),
  COT("cot"),
  COSH("cosh"),
  SINH("sinh"),
  TANH("tanh"),
  COTH("coth"),
  SECH("sech"),
  CSCH("csch"),
  LOG("log"),
  ASIN("asin"),
  ACOS("acos"),
  ATAN("atan"),
  /** The inverse cotangent atan(1/z). */
  ACOT("acot"),
  ASEC("asec"),
  ACSC("acsc"),
  ASINH("asinh"),
  ACOSH("acosh"),
  ATANH("atanh"),
  ACOTH("acoth"),
  ABS("abs"),
  SIGN("sign"),
  RE("re"),
  IM("im"),
  ERF("erf"),
  ERFC("erfc"),
  ERFI("erfi"),
  EI("Ei"),
  SI("Si"),
  CI("Ci"),
  SHI("Shi"),
  CHI("Chi"),
  LI("li"),
  FRESNEL_S("fresnels"),
  FRESNEL_C("fresnelc"),
  LAMBERT_W("LambertW"),
  GAMMA("gamma"),
  AIRY_AI("airyai"),
  AIRY_BI("airybi"),
  AIRY_AI_PRIME("airyaiprime"),
  AIRY_BI_PRIME("airybiprime"),
  BESSEL_J("besselj", 2),
  BESSEL_Y("bessely", 2),
  BESSEL_I("besseli", 2),
  BESSEL_K("besselk", 2),
  /** The hypergeometric series: upper parameters, lower parameters, argument. */
  HYPER("hyper", 3),
  /** Tricomi's confluent hypergeometric function U(a, b, z). */
  HYPER_U("hyperu", 3),
  /**
   * The k-th root of a squarefree polynomial: its rational coefficients from the highest power
   * down, then k from 1. Real roots come first, ascending; then the others by real and imaginary
   * part.
   */
  POLYROOT("polyroot", 2),
  /** An unknown or one of its derivatives at a point, as in the condition y'(0) = 1. */
  VALUE_AT("at", 2),
  /** A derivative not yet carried out: expression, variable. */
  DERIVATIVE("diff", 2),
  /**
   * An antiderivative left unevaluated: the integrand, then the variable, or the expression in
   * which the integrand is written.
   */
  INTEGRAL("integrate", 2),
  /** The unit step: 0 for a negative argument and 1 for a positive one. It has no value at 0. */
  @Internal
  HEAVISIDE("heaviside"),
  /** The unit impulse. As a function it is 0 away from 0; what it does there is a jump. */
  @Internal
  DIRAC("dirac"),
  /** A derivative of the unit impulse: the order, from 1, then the argument. */
  @Internal
  DIRAC_DERIVATIVE("diracprime", 2),
  /** The greatest whole number that is not above the argument. */
  @Internal
  FLOOR("floor"),
  /** A definite integral: the integrand, its variable, the lower and the upper bound. */
  @Internal
  DEFINITE_INTEGRAL("integrate", 4),
  /** A sum: the general term, its index, the first and the last value of the index. */
  @Internal
  SUM("sum", 4),
  /** A function that is given only by name: the name with its primes, then the argument. */
  @Internal
  GIVEN("given", 2),
  /**
   * A formula in cases, only for showing to people: the list of pieces, the list of their ends,
   * which is longer by one and may start and end at infinity, and the variable. Calculations use
   * sums of steps.
   */
  @Internal
  CASES("cases", 3),
  /** The Laplace transform of its argument, only for showing to people. */
  @Internal
  LAPLACE("laplace"),
  /** The inverse Laplace transform of its argument, only for showing to people. */
  @Internal
  INVERSE_LAPLACE("inverse_laplace"),
  /** A matrix or a column, only for showing to people: the list of its rows, each a list. */
  @Internal
  MATRIX("matrix");

  private final String spelling;
  private final int arity;

  Function(String spelling) {
    this(spelling, 1);
  }

  Function(String spelling, int arity) {
    this.spelling = spelling;
    this.arity = arity;
  }

  public String spelling() {
    return spelling;
  }

  public int arity() {
    return arity;
  }

  /** The canonical call, evaluated where the value is exact and simpler. */
  public Expr of(Expr... arguments) {
    return Calls.of(this, List.of(arguments));
  }

  public boolean isCircular() {
    return compareTo(COS) >= 0 && compareTo(COT) <= 0;
  }

  public boolean isHyperbolic() {
    return compareTo(COSH) >= 0 && compareTo(CSCH) <= 0;
  }

  public boolean isBessel() {
    return compareTo(BESSEL_J) >= 0 && compareTo(BESSEL_K) <= 0;
  }

  /** Whether the function is constant but for its jumps or impulses. */
  @Internal
  public boolean jumps() {
    return this == SIGN || (compareTo(HEAVISIDE) >= 0 && compareTo(FLOOR) <= 0);
  }
}
