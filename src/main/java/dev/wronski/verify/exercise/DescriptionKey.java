package dev.wronski.verify.exercise;

import static java.util.Objects.requireNonNull;

import dev.wronski.notation.result.Aspect;
import dev.wronski.notation.result.Description;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Marks the description of an equation. All that is said must hold, and all that is asked must be
 * said.
 *
 * @param otherwiseHomogeneous whether it is homogeneous in the meaning that the question does not
 *     use
 */
public record DescriptionKey(
    int order,
    Map<Aspect, Standing> standings,
    Standing otherwiseHomogeneous,
    boolean asksOrder,
    List<Aspect> asked) {

  public Comparison with(Description typed) {
    List<Description.Claim> claims = new ArrayList<>(typed.claims());
    List<Aspect> missing =
        asked.stream()
            .filter(
                aspect ->
                    isDue(aspect)
                        && typed.claims().stream().noneMatch(claim -> claim.aspect() == aspect))
            .toList();
    if (typed.deniesTheRest()) {
      missing.forEach(aspect -> claims.add(new Description.Claim(aspect, false)));
      missing = List.of();
    }
    List<Description.Claim> wrong =
        claims.stream().filter(claim -> !standing(claim.aspect()).allows(claim.holds())).toList();
    List<String> advice = new ArrayList<>();
    if (typed.isPartial()) {
      advice.add("There is only one variable, so the equation is an ordinary one.");
    }
    if (typed.orders().stream().anyMatch(said -> said != order)) {
      advice.add("The order is that of the highest derivative, whatever power it is raised to.");
    }
    if (claims.stream()
        .anyMatch(
            claim ->
                claim.aspect() != Aspect.HOMOGENEOUS
                    && claims.contains(new Description.Claim(claim.aspect(), !claim.holds())))) {
      advice.add("It says that something holds, and also that it does not.");
    }
    wrong.stream()
        .filter(claim -> !holdsOtherwise(claim))
        .map(claim -> test(claim.aspect()))
        .distinct()
        .forEach(advice::add);
    if (!advice.isEmpty()) {
      return Comparison.incorrect(
          Flaw.WRONG_ANSWER, "Not all that you say holds. {}", String.join(" ", advice));
    } else if (!wrong.isEmpty() && asked.contains(Aspect.HOMOGENEOUS)) {
      return Comparison.undecided("it is right only in another meaning of the word homogeneous");
    }
    return ofTrueClaims(missing, asksOrder && typed.orders().isEmpty());
  }

  /** Half of it or less could be a guess. */
  private Comparison ofTrueClaims(List<Aspect> missing, boolean lacksOrder) {
    List<String> lacking =
        Stream.concat(
                Stream.of("the order").filter(any -> lacksOrder),
                missing.stream().map(aspect -> "\"" + aspect.said(true) + "\""))
            .toList();
    long due = asked.stream().filter(this::isDue).count() + (asksOrder ? 1 : 0);
    return lacking.isEmpty()
        ? Comparison.correct("All that you say holds.")
        : Comparison.incorrect(
            2L * lacking.size() < due ? Flaw.INCOMPLETE : Flaw.TRIVIAL,
            "Your answer says nothing about {}.",
            lacking);
  }

  private Standing standing(Aspect aspect) {
    return requireNonNull(standings.get(aspect));
  }

  private boolean isDue(Aspect aspect) {
    return standing(aspect) != Standing.MOOT && (order == 1 || !aspect.isOfFirstOrder());
  }

  private boolean holdsOtherwise(Description.Claim claim) {
    return claim.aspect() == Aspect.HOMOGENEOUS
        && otherwiseHomogeneous == Standing.of(claim.holds());
  }

  private static String test(Aspect aspect) {
    return switch (aspect) {
      case LINEAR ->
          "In a linear equation, the unknown and its derivatives are only multiplied by functions"
              + " of the variable.";
      case HOMOGENEOUS ->
          "A linear equation is homogeneous if it has no term without the unknown, and another of"
              + " the first order if its slope depends only on the ratio of the unknown to the"
              + " variable.";
      case AUTONOMOUS -> "An equation is autonomous if the variable itself does not appear in it.";
      case CONSTANT_COEFFICIENTS ->
          "The coefficients are what multiplies the unknown and its derivatives. The forcing is"
              + " none of them.";
      case SEPARABLE ->
          "An equation is separable if its slope is a function of the variable times a function of"
              + " the unknown.";
      case EXACT ->
          "For exactness, write the equation as M + Ny' = 0, and compare the two cross"
              + " derivatives.";
      case BERNOULLI ->
          "A Bernoulli equation is linear but for one term with a power of the unknown.";
    };
  }

  /** Whether anything is left to say, when what has no meaning for the equation is taken off. */
  public boolean asksAnything() {
    return asksOrder || asked.stream().anyMatch(this::isDue);
  }
}
