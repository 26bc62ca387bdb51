package dev.wronski.verify.equilibria;

import java.util.Locale;

/** What the eigenvalues of the Jacobian make of an equilibrium of a system. */
public enum EquilibriumKind {
  /** Real parts of both signs. */
  SADDLE,
  /** Real eigenvalues of one sign. */
  NODE,
  /** Real parts of one sign, and some eigenvalues are complex. */
  SPIRAL,
  /** A pair on the imaginary axis: a centre of the linearisation, if not of the system. */
  CENTRE,
  /** A zero eigenvalue. */
  DEGENERATE;

  /** The word used in output. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
