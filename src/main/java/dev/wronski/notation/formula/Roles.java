package dev.wronski.notation.formula;

import dev.wronski.algebra.Symbol;
import dev.wronski.notation.text.Greek;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The names of the unknowns and the variable.
 *
 * @param assumed whether the variable is a default that the problem does not mention
 * @param differentials whether the equation is written with dx and dy
 */
public record Roles(
    List<String> unknowns, String variable, boolean assumed, boolean differentials) {
  Roles(String unknown, String variable, boolean assumed, boolean differentials) {
    this(List.of(unknown), variable, assumed, differentials);
  }

  /** The only unknown, or the first of a system. */
  public String unknown() {
    return unknowns.get(0);
  }

  /**
   * A note for each letter that could be the variable and is not, or is and could be a constant.
   */
  public List<Sentence> doubts(GeneralProblem problem, Set<String> constants) {
    List<Sentence> notes = new ArrayList<>();
    String y = Greek.letter(unknown());
    if (assumed && problem.equations().get(0).difference().has(problem.variable())) {
      notes.add(
          Sentence.of(
              "{} is read as the variable. Type {}({}) in the equation to say so, or {}({}) if it"
                  + " is a constant.",
              problem.variable(),
              y,
              Greek.letter(variable),
              y,
              Unknowns.usualVariable(unknown())));
    }
    for (Symbol letter : problem.parameters()) {
      if (letter
          .name()
          .matches(
              assumed && unknowns.size() == 1 && !constants.contains(letter.name())
                  ? "[xtzs]|theta"
                  : "[xt]")) {
        notes.add(
            Sentence.of(
                "{} is read as a constant and {} as the variable. Type {}({}) in the equation if"
                    + " {} is the variable.",
                letter,
                problem.variable(),
                y,
                Greek.letter(letter.name()),
                letter));
      } else if (unknowns.size() > 1
          && !constants.contains(letter.name())
          && (letter.name().matches("[yz]")
              || unknowns.contains(letter.name().replaceFirst("[1-9]$", "1")))) {
        notes.add(
            Sentence.of(
                "{} is read as a constant. If it is an unknown, add its equation.", letter));
      }
    }
    return notes;
  }

  /** The same variable, with the components of a vector as the unknowns. */
  public Roles with(List<String> components) {
    return new Roles(components, variable, assumed, differentials);
  }

  /** A range such as t &gt; 0 names the variable, where nothing else does. */
  public Roles orNamedIn(List<String> restricted) {
    return restricted.stream()
        .filter(name -> assumed && name.matches("[xt]") && !unknowns.contains(name))
        .findFirst()
        .map(name -> new Roles(unknowns, name, false, differentials))
        .orElse(this);
  }
}
