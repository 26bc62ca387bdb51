package dev.wronski.algebra.canonical;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.util.List;

/** The canonical order of factors and terms, chosen so that formulas read like a textbook's. */
final class CanonicalOrder {
  private CanonicalOrder() {}

  /** Numbers, constants, parameters, variables, brackets, functions, and last the unknown. */
  static int ofFactors(Expr a, Expr b) {
    int byRank = Integer.compare(rank(a), rank(b));
    if (byRank != 0) {
      return byRank;
    }
    int byBase = structurally(a.base(), b.base());
    return byBase != 0 ? byBase : structurally(b.exponent(), a.exponent());
  }

  /** Highest derivative first, then C1, C2, and so on, then falling degree, with numbers last. */
  static int ofTerms(Expr a, Expr b) {
    int order = Integer.compare(primes(b), primes(a));
    if (order == 0) {
      order = compareNames(constantIn(a), constantIn(b));
    }
    if (order == 0) {
      order = Boolean.compare(a.factors().contains(Constant.I), b.factors().contains(Constant.I));
    }
    if (order == 0) {
      order = Double.compare(degree(b), degree(a));
    }
    return order != 0
        ? order
        : compareAll(a.withoutCoefficient().factors(), b.withoutCoefficient().factors());
  }

  private static int rank(Expr factor) {
    Expr base = factor.base();
    if (base instanceof Rational) {
      return factor.exponent() instanceof Rational ? 0 : 7;
    } else if (base instanceof Constant) {
      return 1;
    } else if (base instanceof Symbol symbol) {
      return symbol.primes() > 0 ? 9 : isConstant(symbol) ? 2 : isVariable(symbol) ? 5 : 3;
    } else if (base instanceof Call) {
      return 8;
    }
    return base.anyMatch(
            node -> node instanceof Symbol symbol && (isVariable(symbol) || isConstant(symbol)))
        ? 6
        : 4;
  }

  private static boolean isConstant(Symbol symbol) {
    String name = symbol.name();
    return name.charAt(0) == 'C' && (name.length() == 1 || Character.isDigit(name.charAt(1)));
  }

  private static boolean isVariable(Symbol symbol) {
    return symbol.name().length() == 1 && "rstuvxyzD".contains(symbol.name());
  }

  private static int primes(Expr term) {
    int most = 0;
    for (Expr factor : term.factors()) {
      if (factor.base() instanceof Symbol symbol) {
        most = Math.max(most, symbol.primes());
      }
    }
    return most;
  }

  /** The arbitrary constant that multiplies a term, or a name that sorts after every other. */
  private static String constantIn(Expr term) {
    if (term instanceof Product product) {
      for (Expr factor : product.factors()) {
        if (factor instanceof Symbol symbol && isConstant(symbol)) {
          return symbol.name();
        }
      }
    }
    return "none";
  }

  private static double degree(Expr term) {
    if (term.withoutCoefficient() instanceof Symbol symbol && isConstant(symbol)) {
      return Double.NEGATIVE_INFINITY;
    }
    double degree = 0;
    for (Expr factor : term.factors()) {
      if (factor.base() instanceof Symbol symbol && factor.exponent() instanceof Rational power) {
        degree += power.doubleValue() * weight(symbol);
      } else if (!(factor instanceof Rational) && factor.anyMatch(Symbol.class::isInstance)) {
        degree += 1e-2;
      }
    }
    return degree;
  }

  /** The s of a transform or an integral comes after x and before a: s − a, but sin(x − s). */
  private static double weight(Symbol symbol) {
    return symbol.name().equals("s") ? 0.1 : isVariable(symbol) ? 1 : 1e-3;
  }

  private static int structurally(Expr a, Expr b) {
    int byKind = Integer.compare(kind(a), kind(b));
    if (byKind != 0) {
      return byKind;
    } else if (a instanceof Rational p && b instanceof Rational q) {
      return p.compareTo(q);
    } else if (a instanceof Constant p && b instanceof Constant q) {
      return p.compareTo(q);
    } else if (a instanceof Symbol p && b instanceof Symbol q) {
      int byName = compareNames(p.name(), q.name());
      return byName != 0 ? byName : Integer.compare(p.primes(), q.primes());
    } else if (a instanceof Call p && b instanceof Call q && p.function() != q.function()) {
      return p.function().compareTo(q.function());
    }
    for (int i = 0; i < Math.min(a.parts().size(), b.parts().size()); i++) {
      int order = structurally(a.parts().get(i), b.parts().get(i));
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(a.parts().size(), b.parts().size());
  }

  private static int kind(Expr node) {
    if (node.parts().isEmpty()) {
      return node instanceof Rational
          ? 0
          : node instanceof Constant ? 1 : node instanceof Symbol ? 2 : 7;
    }
    return node instanceof Product
        ? 3
        : node instanceof Power ? 4 : node instanceof Sum ? 5 : node instanceof Call ? 6 : 7;
  }

  /** Shorter names first, so that C2 precedes C10. */
  private static int compareNames(String a, String b) {
    return a.length() != b.length() ? Integer.compare(a.length(), b.length()) : a.compareTo(b);
  }

  private static int compareAll(List<Expr> a, List<Expr> b) {
    for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
      int order = ofFactors(a.get(i), b.get(i));
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(a.size(), b.size());
  }
}
