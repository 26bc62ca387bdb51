package dev.wronski.notation.text;

import java.util.List;
import java.util.Optional;

/** Greek letters, with ℓ and ħ. A symbol's name is the letter spelled out, as in plain output. */
public final class Greek {
  private static final String LETTERS = "αβγδεζηθκλμνξπρστφχψωΓΔΘΛΣΦΨΩℓħ";
  public static final List<String> NAMES =
      List.of(
          "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda",
          "mu", "nu", "xi", "pi", "rho", "sigma", "tau", "phi", "chi", "psi", "omega", "Gamma",
          "Delta", "Theta", "Lambda", "Sigma", "Phi", "Psi", "Omega", "ell", "hbar");

  private Greek() {}

  static Optional<String> nameOf(char letter) {
    int index = LETTERS.indexOf(letter);
    return index < 0 ? Optional.empty() : Optional.of(NAMES.get(index));
  }

  /** The letter with this name; any other name is returned as it is. */
  public static String letter(String name) {
    int index = NAMES.indexOf(name);
    return index < 0 ? name : LETTERS.substring(index, index + 1);
  }
}
