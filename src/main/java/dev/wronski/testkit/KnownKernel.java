package dev.wronski.testkit;

/** A two-point problem with its Green's function for x ≤ ξ and for x ≥ ξ, in x and {@code xi}. */
public record KnownKernel(String problem, String below, String above) {
  @Override
  public String toString() {
    return new KnownProblem(problem, below + "; " + above).toString();
  }
}
