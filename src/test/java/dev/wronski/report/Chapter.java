package dev.wronski.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The parts of the report, in order. A test belongs to the one that names its nearest package. */
enum Chapter {
  LINEAR(
      "Operator series and other closed forms",
      """
      For constant coefficients, the roots of P give the solutions of P(D)y = 0, and the operator
      series of Ke and Xie gives a particular solution of P(D)y = f. The series ends because D is
      nilpotent on polynomials, so the published condition |D| < 1 is not needed. The other methods
      of higher order are here too, among them the forced solution from m − 1 known ones.
      """,
      "solve.linear",
      "solve.reduction"),
  FIRST_ORDER(
      "First-order equations",
      """
      The equation is brought to P dx + Q dy = 0 and recognised as separable, linear, Bernoulli's,
      exact, homogeneous or of a rarer kind; the worked examples are those of the Math Partner
      system. In the properties, an equation is built from a random family of curves, which the
      method must give back.
      """,
      "solve.first"),
  PIECEWISE(
      "Steps, impulses and Laplace transforms",
      """
      A problem with steps or impulses is cut at its junctions. The equation must hold on each piece,
      and the state must jump by just what an impulse demands. A transform is confirmed by its
      defining integral, and an inverse by transforming it back. The Laplace method and the method
      that goes piece by piece are independent, and must agree.
      """,
      "problem.piecewise",
      "solve.piecewise",
      "solve.laplace",
      "verify.pieces",
      "verify.transform"),
  SYSTEMS(
      "Systems",
      """
      A linear system is built from a random Jordan form, and the eigenvalue method must give that form back. \
      The Wronskian must obey Liouville's formula, and elimination, the Laplace transform and the matrix exponential must agree. \
      The verifier is that of scalar equations, with the number of constants taken from det P(D).
      """,
      "solve.system",
      "verify.systems"),
  EQUILIBRIA(
      "Equilibria and phase portraits",
      """
      Each equilibrium is substituted back, or is enclosed in a box that holds exactly one. Kinds and stabilities rest on exact signs, \
      and a centre on a first integral or a symmetry. The pictures are computed in floating point; the tests hold that their \
      curves keep first integrals, and end where they must.
      """,
      "solve.equilibria",
      "verify.equilibria",
      "picture.phase",
      "notation.points",
      "verify.points"),
  STEPPING(
      "One-step methods",
      """
      Each method is its Butcher tableau, applied in exact numbers or in balls, so every digit shown is the method's own. \
      The expected values come from a separate program, and from the Taylor polynomial of the matrix exponential.
      """,
      "solve.stepping"),
  QUADRATURES(
      "Integrals, sums and given functions",
      """
      An answer with an integral or a sum is differentiated by Leibniz's rule or term by term, and its
      values are enclosed. An answer with a given function must hold for every such function, so
      concrete ones stand in to refute it. Parametric curves are here too.
      """,
      "solve.quadrature",
      "verify.quadrature",
      "verify.parametric"),
  SPECTRA(
      "Eigenfunctions and Fourier series",
      """
      Each eigenfunction is substituted back for a whole n, and a count of zeros or the signs of a
      determinant show that no eigenvalue is missing. A series is compared with the forcing mode by
      mode.
      """,
      "solve.spectral",
      "verify.fourier",
      "verify.spectrum"),
  LAGUTINSKY(
      "Lagutinsky's determinant",
      """
      For polynomial P and Q let D = Q ∂/∂x − P ∂/∂y. The first row of Mₙ holds the first n of the
      monomials 1, y, x, y², yx, x², …, and each later row is D of the one above. P dx + Q dy = 0
      has a rational first integral of degree at most N exactly when Δₙ = det Mₙ vanishes for
      n = (N + 1)(N + 2)/2.
      """,
      "solve.algebraic"),
  SERIES(
      "Frobenius and Taylor series",
      """
      At an ordinary or regular singular point a recurrence gives the whole basis, logarithms
      included, with exact coefficients. Here _proved_ means that the truncated series, substituted
      exactly, leaves a residual of the order claimed. The expected series are the classical ones.
      """,
      "solve.series"),
  GREEN(
      "Green's functions",
      """
      G solves LG = δ(x − ξ). A closed form is checked for the four defining properties: the
      equation on each side, the boundary conditions, continuity and the jump. For a G from truncated
      series, _proved_ covers the conditions and continuity; the equation and the jump hold only as
      far as the series go.
      """,
      "solve.green"),
  DERIVATIVE(
      "The n-th derivative, and integrals from it",
      """
      A formula for the n-th derivative, continued to n = −s, is an s-fold integral. The formula is
      _proved_ if exact algebra carries out the induction on n, and an integral if it differentiates
      back exactly. Expected and computed formulas are compared in ball arithmetic, at two points;
      hyper is the generalised hypergeometric function.
      """,
      "solve.derivative"),
  N_IMAGE(
      "The n-image method",
      """
      A basis Y₁ … Yₘ of y⁽ᵐ⁾ = a₁y⁽ᵐ⁻¹⁾ + … + aₘy is approximated by sums of exact terms ξₛ(−n), for
      s from 0 to N. This is successive approximation, and no closed form. δᵢ is the residual of Yᵢ
      divided by aₘYᵢ, and is not an error. Antiderivatives have no added constant, as in the
      published tables, unless a base point is named. Here _proved_ means that an exact term equals
      the expected one. Sums have _settled_ if their next two terms are at most half the last two.
      """,
      "solve.nimage"),
  TRANSSERIES(
      "Transseries by power geometry",
      """
      Bruno's method finds series φ from the Newton polygon, and exponential additions
      ψ = c·exp∫φ₁ that are small in the sectors E₁, so that y = φ + ψ + B₂ψ² + …; repeating the step
      on φ₁ gives φ₂. Here _proved_ is formal: exact substitution leaves no term that the truncation
      decides. Painlevé IV is −2yy″ + y′² + 3y⁴ + 8xy³ + 4x²y² = 0, at infinity.
      """,
      "solve.transseries"),
  VALUES(
      "Values and eigenvalues",
      """
      Solutions are continued by Taylor steps in ball arithmetic until every digit is fixed. That is
      _proved_ for linear equations with rational coefficients, where every error has a rigorous
      bound, and _tested_ otherwise. Each expected value was computed beforehand by two independent
      routes. All the digits asked for are compared, and the first 20 are shown.
      """,
      "solve.value"),
  SOLVER(
      "Choosing a method and fitting conditions",
      """
      The solver picks a method, fits the conditions, looks for lost solutions and states what it
      assumes of parameters. It shows nothing that the verifier has not passed.
      """,
      "solve"),
  VERIFIER(
      "The verifier",
      """
      It substitutes an answer, and tests the constants for independence by the rank of a Jacobian.
      It must refuse wrong answers as well as accept right ones, so these tests spoil answers on
      purpose. Most of its fixed cases are typed answers with a model-labelled verdict.
      """,
      "verify",
      "trial"),
  ALGEBRA(
      "Exact algebra",
      """
      Proofs rest on the normal form, which uses only rules that hold wherever an expression is
      real. It is checked against ball arithmetic, and differentiation also against Symja, an
      independent computer algebra system.
      """,
      "algebra"),
  BALLS(
      "Ball arithmetic and special functions",
      """
      A ball is a midpoint and a radius that must enclose the true value. The enclosures are checked
      against exact rationals, classical identities and apfloat, an independent library of
      arbitrary precision.
      """,
      "numeric"),
  SOFTWARE(
      "The software around the mathematics",
      "These tests cover reading and printing, commands, course material and this report.");

  private final String title;
  private final String summary;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> packages;

  Chapter(String title, String summary, String... packages) {
    this.title = title;
    this.summary = summary;
    this.packages = List.of(packages);
  }

  /** The chapter for a package below dev.wronski. */
  static Chapter of(String name) {
    return Stream.of(values())
        .filter(chapter -> chapter.packages.contains(name))
        .findFirst()
        .orElseGet(
            () -> name.contains(".") ? of(name.substring(0, name.lastIndexOf('.'))) : SOFTWARE);
  }

  /** The heading and what follows it, in AsciiDoc. */
  String opening() {
    return "[#" + anchor() + "]\n== " + title + "\n\n" + summary;
  }

  String link() {
    return "<<" + anchor() + "," + title + ">>";
  }

  private String anchor() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
