package dev.wronski.notation.claim;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.IM;
import static dev.wronski.algebra.Function.RE;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import dev.wronski.notation.statement.Ornaments;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.notation.text.Greek;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives each letter of an answer the role that a marker would: it is one of the problem's, or looks
 * like one of them, or is a constant. A letter with none of these roles makes the answer
 * unreadable.
 */
public final class LetterRoles {
  /** The letters that people take for arbitrary constants without a second thought. */
  private static final Pattern USUAL_CONSTANT =
      Pattern.compile("[A-FKRa-dk](?:\\d++|_\\w++)?|phi|delta|const\\d*+");

  /** The letters that may name the variable, the likelier first. */
  private static final List<String> VARIABLES =
      List.of(
          "t", "x", "z", "s", "theta", "tau", "r", "h", "u", "v", "w", "y", "xi", "eta", "rho", "n",
          "phi");

  /** How many of those may stand for a variable that the problem names. */
  private static final int PLAINLY_VARIABLES = 6;

  /** Greek letters, and under each the Latin one that is typed for it. */
  private static final String GREEK_TWINS = "ωμνραβλℓκτχ";

  private static final String LATIN_TWINS = "wuvpabllktx";

  private final Source source;
  private final GeneralProblem problem;
  private final Choices choices;
  private final Set<Symbol> parameters;
  private final Set<Symbol> lookalikes = new HashSet<>();
  private final Set<Sentence.Formula> values = new LinkedHashSet<>();

  LetterRoles(Source source, GeneralProblem problem, Choices choices) {
    this.source = source;
    this.problem = problem;
    this.choices = choices;
    this.parameters = problem.parameters();
  }

  /** Whether a letter is one that is taken for an arbitrary constant wherever it stands. */
  public static boolean isUsualConstant(Symbol letter) {
    return USUAL_CONSTANT.matcher(letter.name()).matches();
  }

  /** The letters that are not the problem's. */
  List<Symbol> foreign(Expr formula) {
    return foreign(formula, problem);
  }

  public static List<Symbol> foreign(Expr formula, Problem problem) {
    return foreign(formula, problem.general());
  }

  public static List<Symbol> foreign(Expr formula, GeneralProblem problem) {
    Set<Symbol> letters =
        formula
            .substituteAsGiven(
                formula.find(Remainder::is).stream()
                    .collect(
                        Collectors.toMap(
                            rest -> rest,
                            rest -> new Tuple(rest.parts().stream().skip(1).toList()))))
            .symbols();
    letters.removeIf(letter -> problem.isUnknown(letter) || letter.equals(problem.variable()));
    letters.removeAll(problem.parameters());
    return List.copyOf(letters);
  }

  /** The letter that an answer without the problem's variable has in its place. */
  Optional<Symbol> otherVariable(Expr answer, boolean assumed, Optional<String> labelled) {
    List<Symbol> foreign = foreign(answer);
    return answer.has(problem.variable())
        ? Optional.empty()
        : Stream.concat(
                labelled.stream(),
                VARIABLES.stream().limit(assumed ? VARIABLES.size() : PLAINLY_VARIABLES))
            .map(Symbol::of)
            .filter(foreign::contains)
            .filter(letter -> decide(letter, Doubt.RARE, true))
            .findFirst();
  }

  /**
   * The formula with w put right as ω, X as x or N_o as N_0, and y(0) as its value or a constant.
   */
  Expr resolved(Expr formula) {
    Map<Expr, Expr> meanings = new HashMap<>();
    for (Expr call :
        formula.find(node -> node.is(VALUE_AT) && problem.isUnknown(node.parts().get(0)))) {
      Symbol function = (Symbol) call.parts().get(0);
      Expr point = call.parts().get(1);
      Symbol name =
          Symbol.of(
              function.name()
                  + (point.isZero()
                      ? function.primes()
                      : "_"
                          + "p".repeat(function.primes())
                          + "at"
                          + Notation.PLAIN.print(point).replaceAll("\\W", "")));
      Optional<Expr> given = problem.prescribed(function, point);
      meanings.put(call, given.orElse(name));
      if (given.isEmpty()) {
        values.add(Sentence.Formula.equal(call, name));
      }
    }
    List<Symbol> foreign = foreign(formula);
    for (Symbol letter : foreign) {
      twin(letter, formula)
          .ifPresent(
              twin -> {
                meanings.put(letter, twin);
                lookalikes.add(letter);
                choices.remark(Sentence.of("Your {} was read as {}.", letter, twin));
              });
    }
    for (Symbol letter : foreign) {
      // A c beside a C may be the same constant.
      Symbol capital = new Symbol(letter.name().toUpperCase(Locale.ROOT), letter.primes());
      if (!capital.equals(letter)
          && foreign.contains(capital)
          && !meanings.containsKey(letter)
          && decide(capital, Doubt.SLIP, false)) {
        meanings.put(letter, capital);
      }
    }
    for (Symbol unknown : problem.symbols()) {
      Symbol start = Symbol.of(unknown.name() + 0);
      // Beside y(0) = 3, the y0 of a formula may be meant as that 3.
      problem.conditionValues().stream()
          .filter(value -> foreign.contains(start))
          .flatMap(value -> problem.prescribed(unknown, value.point()).stream())
          .findFirst()
          .filter(value -> !meanings.containsKey(start) && decide(start, Doubt.SLIP, false))
          .ifPresent(value -> meanings.put(start, value));
    }
    for (Symbol letter : foreign) {
      // The K of T = 300 K + 50 K e^(-t) is a unit, wherever it stands.
      if (problem.symbols().stream()
              .anyMatch(unknown -> Ornaments.measures(letter.name(), unknown.name()))
          && Pattern.compile("\\d ?" + letter.name()).matcher(source.text()).find()
          && decide(Symbol.of("unit " + letter), Doubt.SLIP, false)) {
        meanings.put(letter, ONE);
      }
    }
    complexify(formula, foreign, meanings);
    Expr e = Call.asGiven(EXP, ONE);
    if (formula.has(e)
        && foreign.contains(Symbol.of("d"))
        && foreign.size() < problem.order()
        && decide(Symbol.of("e"), Doubt.RARE, true)) {
      meanings.put(e, Symbol.of("e"));
      choices.remark(
          Sentence.of(
              "The lone {} was read as a constant, like {}.", Symbol.of("e"), Symbol.of("d")));
    }
    return meanings.isEmpty() ? formula : formula.substituteAsGiven(meanings);
  }

  /**
   * Markers differ on y = ln|e^x + C|, where the bars are a habit and add curves that are no
   * solutions.
   */
  Equation withoutNeedlessBars(Equation branch) {
    Map<Expr, Expr> opened = new HashMap<>();
    for (Expr logarithm :
        branch
            .right()
            .find(
                node ->
                    node.is(Function.LOG)
                        && node.parts().get(0).is(Function.ABS)
                        && !foreign(node).isEmpty())) {
      opened.put(logarithm, Call.asGiven(Function.LOG, logarithm.parts().get(0).parts().get(0)));
    }
    return !opened.isEmpty()
            && problem.symbols().stream().anyMatch(branch::isExplicitFor)
            && problem.conditions().isEmpty()
            && decide(Symbol.of("bars"), Doubt.SLIP, false)
        ? new Equation(branch.left(), branch.right().substituteAsGiven(opened))
        : branch;
  }

  /** The formula with one letter taken for another, which the feedback will say. */
  Expr readAs(Symbol typed, Symbol meant, Expr formula) {
    choices.remark(Sentence.of("Your {} was read as {}.", typed, meant));
    return formula.substituteAsGiven(Map.of(typed, meant));
  }

  /** The formula without a letter that is more likely a unit. */
  Expr withoutUnit(Symbol unit, Expr formula) {
    if (!decide(unit, Doubt.RARE, true)) {
      return formula;
    }
    choices.remark(Sentence.of("{} on the right was read as a unit, and was not checked.", unit));
    return formula.substituteAsGiven(Map.of(unit, ONE));
  }

  /** The values such as y(0) that have stood for constants, each with the letter that it got. */
  Set<Sentence.Formula> values() {
    return values;
  }

  /** The j of e^(jx) is i. In Re(Ce^(ix)) the one constant is complex, and so counts as two. */
  private void complexify(Expr formula, List<Symbol> foreign, Map<Expr, Expr> meanings) {
    Symbol j = Symbol.of("j");
    if (foreign.contains(j)
        && formula.anyMatch(node -> node.is(EXP) && node.has(j))
        && decide(j, Doubt.RARE, true)) {
      meanings.put(j, Constant.I);
    }
    List<Symbol> inside =
        foreign.stream()
            .filter(
                c ->
                    !c.equals(j)
                        && formula.anyMatch(node -> (node.is(RE) || node.is(IM)) && node.has(c)))
            .toList();
    if (!inside.isEmpty()
        && foreign.size() < problem.order() + (foreign.contains(j) ? 1 : 0)
        && !Pattern.compile(
                "(?<![A-Za-z])"
                    + Pattern.quote(inside.get(0).name())
                    + "(?: is)?(?: an?)?(?: arbitrary)? *+(?:real|∈ *+R)")
            .matcher(source.text())
            .find()
        && decide(inside.get(0), Doubt.RARE, true)) {
      for (Symbol c : inside) {
        String stem = c.name().replace("_", "").replaceFirst("^([A-Za-z]+)(\\d*)$", "$1_$2");
        meanings.put(
            c,
            new Sum(
                List.of(
                    Symbol.of(stem + "re"),
                    new Product(List.of(Constant.I, Symbol.of(stem + "im"))))));
        choices.remark(Sentence.of("{} was read as a complex constant.", c));
      }
    }
  }

  private Optional<Expr> twin(Symbol letter, Expr formula) {
    List<Symbol> halves = Stream.of(letter.name().split("_", -1)).map(Symbol::of).toList();
    if (halves.size() == 2 && parameters.containsAll(halves) && !letter.name().startsWith("C")) {
      return Optional.of(new Product(List.<Expr>copyOf(halves))); // K_m, where the problem has Km
    }
    return Stream.concat(parameters.stream(), Stream.of(problem.variable()))
        .filter(own -> letter.primes() == 0 && looks(own).equals(looks(letter)))
        .min(Comparator.comparing(formula::has))
        .filter(
            own -> {
              if (!isUsualConstant(letter)) {
                return decide(letter, Doubt.RARE, !formula.has(own) || !parameters.contains(own));
              }
              // With y(0) = c, the answer Ce^x may be a general solution whose C was never found.
              return !formula.has(own)
                  && decide(
                      letter,
                      problem.equations().stream().anyMatch(each -> each.difference().has(own))
                              || letter.name().length() > 1
                          ? Doubt.RARE
                          : Doubt.SLIP,
                      false);
            })
        .map(own -> own);
  }

  /** What is left of a name when its case, its alphabet and the way of its index are ignored. */
  private static String looks(Symbol letter) {
    String name = letter.name().toLowerCase(Locale.ROOT);
    String stem = name.replaceFirst("[\\d_].*", "");
    int twin = GREEK_TWINS.indexOf(Greek.letter(stem));
    return ((twin < 0 ? stem : LATIN_TWINS.substring(twin, twin + 1))
            + name.substring(stem.length()).replace("_", ""))
        .replaceFirst("(?<=.)o$", "0");
  }

  private boolean decide(Symbol letter, Doubt doubt, boolean usual) {
    return choices.decide(new Site("letter " + letter, 0, 0, doubt), usual);
  }

  /**
   * Refuses letters that no marker would take for constants.
   *
   * @param pairs the letters that were typed side by side, each pair with its place
   */
  void refuseRoleless(Expr answer, Map<String, Integer> pairs) {
    List<Symbol> foreign = foreign(answer);
    pairs.forEach(
        (pair, place) -> {
          if (isWord(pair, foreign)) {
            throw source.error(
                place,
                "This looks like a word, a unit or a misspelt function. Put * between letters that"
                    + " are multiplied.");
          }
        });
    for (Expr sum : answer.find(node -> node.is(Function.SUM))) {
      String index = ((Symbol) sum.parts().get(1)).name();
      for (Symbol letter : sum.symbols()) {
        if (letter.name().matches(".+_\\d*" + Pattern.quote(index) + "\\d*")) {
          throw source.error(
              placeOf(letter),
              "The sum does not say what "
                  + Notation.TEXT.print(letter)
                  + " is. Type its formula in "
                  + index
                  + ".");
        }
      }
    }
    for (Symbol letter : foreign) {
      if (letter.name().matches("[kmn]")
          && answer.anyMatch(
              node ->
                  node instanceof Product
                      && node.factors().contains(letter)
                      && node.factors().contains(PI))) {
        throw source.error(
            placeOf(letter),
            "Beside π, the letter "
                + letter
                + " stands for a whole number, which cannot be checked. Give it a value, or call an"
                + " arbitrary constant C.");
      }
      // As in linear algebra, s and t may be a pair of free constants.
      if (letter.name().matches(foreign.contains(Symbol.of("s")) ? "[xyXYoO]" : "[xtyXYoO]")
          || (letter.name().matches(".+_(?:[hpc]|hom|part)")
              && ((letter.name().matches("[XY]_.*") && problem.unknowns().size() > 1)
                  || problem.isUnknown(Symbol.of(letter.name().replaceFirst("_[a-z]+$", "")))))) {
        throw source.error(
            placeOf(letter),
            "The letter "
                + Notation.TEXT.print(letter)
                + " has no meaning here. The variable is "
                + Notation.TEXT.print(problem.variable())
                + "; write out any part that you have named, and call a constant C.");
      }
    }
  }

  /** Two new letters side by side are rather a word than a product, and so are "es" and "it". */
  private boolean isWord(String pair, List<Symbol> foreign) {
    List<Symbol> letters = pair.chars().mapToObj(c -> Symbol.of(Character.toString(c))).toList();
    return letters.stream().anyMatch(foreign::contains)
        && letters.stream()
            .allMatch(
                letter ->
                    foreign.contains(letter)
                        || letter.name().matches("[ei]")
                        || (lookalikes.contains(letter) && pair.matches("[a-z]{2}")))
        && !pair.matches("[A-D]{2}|[A-Za-ek]e|i[A-Za-ekmnw]|[A-Za-ekmnw]i|.[wX]");
  }

  private int placeOf(Symbol letter) {
    return Math.max(0, source.text().lastIndexOf(letter.name().charAt(0)));
  }
}
