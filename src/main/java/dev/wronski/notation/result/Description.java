package dev.wronski.notation.result;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an answer says of an equation, as in "second order, nonlinear because of y², not
 * autonomous".
 *
 * @param orders each order that it names
 * @param isPartial whether it calls the equation a partial one
 * @param deniesTheRest whether it says "only" or "none", so that what it does not name does not
 *     hold
 */
public record Description(
    Set<Integer> orders, List<Claim> claims, boolean isPartial, boolean deniesTheRest) {

  /** That an aspect holds, or that it does not. */
  public record Claim(Aspect aspect, boolean holds) {}

  /**
   * Reads an answer.
   *
   * @throws UnreadableException if it has a word that is not known, outside a reason
   */
  public static Description read(String text) {
    return new DescriptionReader(text).description();
  }

  /** What was read, in words. */
  public String readAs() {
    return Stream.of(
            orders.stream().sorted().map(order -> "order " + order),
            claims.stream().map(claim -> claim.aspect().said(claim.holds())),
            Stream.of("partial").filter(any -> isPartial),
            Stream.of("nothing else").filter(any -> deniesTheRest))
        .flatMap(words -> words)
        .collect(Collectors.joining(", "));
  }
}
