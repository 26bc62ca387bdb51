package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.ACOSH;
import static dev.wronski.algebra.Function.ACOT;
import static dev.wronski.algebra.Function.ACOTH;
import static dev.wronski.algebra.Function.ACSC;
import static dev.wronski.algebra.Function.AIRY_AI;
import static dev.wronski.algebra.Function.AIRY_AI_PRIME;
import static dev.wronski.algebra.Function.AIRY_BI;
import static dev.wronski.algebra.Function.AIRY_BI_PRIME;
import static dev.wronski.algebra.Function.ASEC;
import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Function.ASINH;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.ATANH;
import static dev.wronski.algebra.Function.BESSEL_I;
import static dev.wronski.algebra.Function.BESSEL_J;
import static dev.wronski.algebra.Function.BESSEL_K;
import static dev.wronski.algebra.Function.BESSEL_Y;
import static dev.wronski.algebra.Function.CHI;
import static dev.wronski.algebra.Function.CI;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.COT;
import static dev.wronski.algebra.Function.COTH;
import static dev.wronski.algebra.Function.CSC;
import static dev.wronski.algebra.Function.CSCH;
import static dev.wronski.algebra.Function.EI;
import static dev.wronski.algebra.Function.ERF;
import static dev.wronski.algebra.Function.ERFC;
import static dev.wronski.algebra.Function.ERFI;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.FRESNEL_C;
import static dev.wronski.algebra.Function.FRESNEL_S;
import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Function.LAMBERT_W;
import static dev.wronski.algebra.Function.LI;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SEC;
import static dev.wronski.algebra.Function.SECH;
import static dev.wronski.algebra.Function.SHI;
import static dev.wronski.algebra.Function.SI;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Function.TANH;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IComplex;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Converts trees to and from Symja's. No text passes, not even a symbol's name. */
final class SymjaTrees {
  private final Map<Function, IExpr> heads = new EnumMap<>(Function.class);
  private final Map<Symbol, IExpr> symbols = new LinkedHashMap<>();

  SymjaTrees() {
    heads.put(LOG, S.Log);
    heads.put(SIN, S.Sin);
    heads.put(COS, S.Cos);
    heads.put(TAN, S.Tan);
    heads.put(COT, S.Cot);
    heads.put(SEC, S.Sec);
    heads.put(CSC, S.Csc);
    heads.put(SINH, S.Sinh);
    heads.put(COSH, S.Cosh);
    heads.put(TANH, S.Tanh);
    heads.put(COTH, S.Coth);
    heads.put(SECH, S.Sech);
    heads.put(CSCH, S.Csch);
    heads.put(ASIN, S.ArcSin);
    heads.put(ACOS, S.ArcCos);
    heads.put(ATAN, S.ArcTan);
    heads.put(ACOT, S.ArcCot);
    heads.put(ASEC, S.ArcSec);
    heads.put(ACSC, S.ArcCsc);
    heads.put(ASINH, S.ArcSinh);
    heads.put(ACOSH, S.ArcCosh);
    heads.put(ATANH, S.ArcTanh);
    heads.put(ACOTH, S.ArcCoth);
    heads.put(ABS, S.Abs);
    heads.put(SIGN, S.Sign);
    heads.put(ERF, S.Erf);
    heads.put(ERFC, S.Erfc);
    heads.put(ERFI, S.Erfi);
    heads.put(EI, S.ExpIntegralEi);
    heads.put(SI, S.SinIntegral);
    heads.put(CI, S.CosIntegral);
    heads.put(SHI, S.SinhIntegral);
    heads.put(CHI, S.CoshIntegral);
    heads.put(LI, S.LogIntegral);
    heads.put(FRESNEL_S, S.FresnelS);
    heads.put(FRESNEL_C, S.FresnelC);
    heads.put(LAMBERT_W, S.ProductLog);
    heads.put(GAMMA, S.Gamma);
    heads.put(AIRY_AI, S.AiryAi);
    heads.put(AIRY_BI, S.AiryBi);
    heads.put(AIRY_AI_PRIME, S.AiryAiPrime);
    heads.put(AIRY_BI_PRIME, S.AiryBiPrime);
    heads.put(BESSEL_J, S.BesselJ);
    heads.put(BESSEL_Y, S.BesselY);
    heads.put(BESSEL_I, S.BesselI);
    heads.put(BESSEL_K, S.BesselK);
  }

  /** Throws {@link IllegalArgumentException} for a function that has no counterpart. */
  IExpr toSymja(Expr node) {
    if (node instanceof Rational number) {
      return F.fraction(F.ZZ(number.numerator()), F.ZZ(number.denominator())).normalize();
    } else if (node instanceof Constant) {
      return node == PI
          ? S.Pi
          : node == Constant.I ? F.CI : node == Constant.INFINITY ? F.CInfinity : S.EulerGamma;
    } else if (node instanceof Symbol symbol) {
      return symbols.computeIfAbsent(symbol, key -> F.Dummy("v" + symbols.size()));
    }
    IExpr[] parts = node.parts().stream().map(this::toSymja).toArray(IExpr[]::new);
    if (node.is(EXP)) {
      return F.Power(S.E, parts[0]);
    }
    IExpr head =
        node instanceof Call call
            ? heads.get(call.function())
            : node instanceof Sum
                ? S.Plus
                : node instanceof Product ? S.Times : node instanceof Power ? S.Power : null;
    if (head == null) {
      throw new IllegalArgumentException("Symja is not given " + node);
    }
    return F.ast(parts, head);
  }

  /** Throws {@link IllegalArgumentException} for anything that has no counterpart. */
  Expr fromSymja(IExpr node) {
    if (node instanceof IRational number) {
      return new Rational(number.toBigNumerator(), number.toBigDenominator());
    } else if (node instanceof IComplex number) {
      return fromSymja(number.re()).plus(fromSymja(number.im()).times(Constant.I));
    } else if (node.isPi() || node.isE()) {
      return node.isPi() ? PI : EXP.of(ONE);
    } else if (!(node instanceof IAST)) {
      return keyOf(symbols, node);
    }
    List<Expr> parts =
        IntStream.range(1, node.size()).mapToObj(i -> fromSymja(((IAST) node).get(i))).toList();
    if (node.isPlus() || node.isTimes()) {
      return node.isPlus() ? Expr.sum(parts) : Expr.product(parts);
    }
    return node.isPower()
        ? parts.get(0).pow(parts.get(1))
        : keyOf(heads, node.head()).of(parts.toArray(Expr[]::new));
  }

  private static <K> K keyOf(Map<K, IExpr> map, IExpr value) {
    return map.entrySet().stream()
        .filter(entry -> entry.getValue().equals(value))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no counterpart of " + value));
  }
}
