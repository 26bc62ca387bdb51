package dev.wronski.report;

/** What a reader must know to weigh the report, in AsciiDoc. */
final class Preface {
  static final String TEXT =
      """
      == What is established, and what is not

      A _property_ is a statement checked on random cases drawn from a fixed seed; most build a
      problem from a known answer. Its _trials_ are the cases checked, without those discarded. A
      _worked example_ sets an expected value, which never comes from the code under test, beside
      the computed one. Its test asserts that they agree, and its evidence says what the computed
      one rests on:

      * *proved*: exact algebra reduced the residual to zero, or a rigorous bound holds.
      * *tested*: the check was numerical. For a formula, an enclosure of the residual, at 160 bits
      or more, held zero at every sampled point. That is not a proof.
      * *refuted*: an exact value, or an enclosure that excludes zero, contradicts the claim.

      Solutions are substituted back by a _verifier_ that calls no solver. But it shares with the
      solvers the reader of formulas, the exact algebra, the arithmetic of series and the ball
      (interval) arithmetic, so a fault there could mislead both. Against that, it also
      differentiates a closed form as it was typed, in Taylor arithmetic on balls, without the exact
      algebra. And two independent libraries are consulted: Symja on derivatives, apfloat on numbers.

      Not established:

      * That the program is correct. Nothing is formally verified, and a property speaks only for
      the kind of case that it draws, some of them in few trials.
      * That a general solution holds every solution. It has as many independent constants as the
      order; the lists of singular solutions and of transseries families may be incomplete.
      * That a series solution converges. Substitution shows only the order of its residual, and the
      sums of divergent series are estimates.
      * That no closed form exists where none is found.
      """;

  private Preface() {}
}
