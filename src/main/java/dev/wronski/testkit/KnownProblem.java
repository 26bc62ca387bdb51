package dev.wronski.testkit;

/** A problem that was built from its answer. Both are in the notation of the command line. */
public record KnownProblem(String problem, String answer) {
  @Override
  public String toString() {
    return problem + "   with the answer   " + answer;
  }
}
