package dev.wronski.solve.spectral;

import dev.wronski.solve.ProblemMethod;
import java.util.List;

/** The methods of this package, in the order in which they are tried. */
public final class SpectralMethods {
  private SpectralMethods() {}

  public static List<ProblemMethod> all() {
    return List.of(new EigenvalueMethod(), new EigenfunctionMethod(), new FourierMethod());
  }
}
