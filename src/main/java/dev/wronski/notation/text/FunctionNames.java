package dev.wronski.notation.text;

import static dev.wronski.algebra.Function.VALUE_AT;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Function;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every spelling of a function's name. */
public final class FunctionNames {
  /** Functions that the parser builds from others. */
  private static final List<String> BUILT =
      List.of(
          "sqrt",
          "cbrt",
          "lg",
          "log10",
          "log2",
          "arcctg",
          "hyp2f1",
          "hyp1f1",
          "root",
          "min",
          "max",
          "ceil",
          "mod",
          "frac",
          "ramp",
          "square",
          "sawtooth",
          "squarewave",
          "sawtoothwave",
          "trianglewave",
          "piecewise",
          "conv",
          "product",
          "factorial",
          "binomial",
          "vector");

  /** These are functions only before a bracket, being products of letters otherwise. */
  private static final Set<String> NEED_BRACKET =
      Set.of(
          "re", "im", "li", "Re", "Im", "Ei", "Si", "Ci", "Shi", "Chi", "Ai", "Bi", "Ai'", "Bi'",
          "gamma", "root", "diff", "hyper", "min", "max");

  /** These may be words too, as in "step (2)", so their bracket must follow at once. */
  private static final Set<String> ALSO_WORDS =
      Set.of(
          "sum",
          "symsum",
          "product",
          "integrate",
          "integral",
          "int",
          "floor",
          "ceil",
          "ceiling",
          "mod",
          "frac",
          "ramp",
          "step",
          "impulse",
          "square",
          "sawtooth",
          "piecewise",
          "conv",
          "convolve",
          "convolution",
          "factorial",
          "binomial",
          "vector");

  private static final Map<String, String> MEANINGS = meanings();
  private static final Map<Character, List<String>> BY_INITIAL =
      MEANINGS.keySet().stream()
          .sorted(Comparator.comparingInt(String::length).reversed())
          .collect(Collectors.groupingBy(name -> Character.toLowerCase(name.charAt(0))));

  private FunctionNames() {}

  private static Map<String, String> meanings() {
    Map<String, String> table = new TreeMap<>();
    for (Function function : Function.values()) {
      String name = function.spelling();
      if (!EnumSet.of(
              VALUE_AT,
              Function.GIVEN,
              Function.CASES,
              Function.LAPLACE,
              Function.INVERSE_LAPLACE,
              Function.MATRIX)
          .contains(function)) {
        table.put(name, name);
      }
      if (name.matches("a(sin|cos|tan|cot|sec|csc)h?")) {
        table.put("arc" + name.substring(1), name);
        if (name.endsWith("h")) {
          table.put("ar" + name.substring(1), name);
          table.put("arg" + name.substring(1), name);
        }
      }
    }
    BUILT.forEach(name -> table.put(name, name));
    String aliases =
        "ln=log tg=tan ctg=cot cotg=cot cotan=cot cosec=csc cosech=csch sen=sin senh=sinh sh=sinh"
            + " ch=cosh th=tanh tgh=tanh cth=coth arctg=atan arcsen=asin arccotg=arcctg arsh=asinh"
            + " argsh=asinh argch=acosh argth=atanh arch=acosh arth=atanh arcth=acoth arcsh=asinh"
            + " arcch=acosh sgn=sign signum=sign Re=re Im=im Ai=airyai Bi=airybi Ai'=airyaiprime"
            + " Bi'=airybiprime airy_ai=airyai airy_bi=airybi airy_dai=airyaiprime"
            + " airy_dbi=airybiprime bessel_j=besselj bessel_y=bessely bessel_i=besseli"
            + " bessel_k=besselk lambertw=LambertW lambert_w=LambertW productlog=LambertW"
            + " expintegralei=Ei expintegral_ei=Ei sinintegral=Si expintegral_si=Si cosintegral=Ci"
            + " expintegral_ci=Ci sinhintegral=Shi coshintegral=Chi logintegral=li"
            + " fresnel_s=fresnels fresnel_c=fresnelc hypergeom=hyper hypergeometric=hyper"
            + " hypergeometricpfq=hyper hypergeometric2f1=hyp2f1 hypergeometric1f1=hyp1f1"
            + " kummerm=hyp1f1 kummeru=hyperu hypergeometricu=hyperu surd=root cuberoot=cbrt"
            + " heavisidetheta=heaviside unitstep=heaviside unit_step=heaviside step=heaviside"
            + " hstep=heaviside diracdelta=dirac dirac_delta=dirac impulse=dirac ceiling=ceil"
            + " integral=integrate int=integrate symsum=sum convolve=conv convolution=conv";
    Pattern.compile(" ")
        .splitAsStream(aliases)
        .forEach(
            pair ->
                table.put(
                    pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1)));
    return table;
  }

  /** The longest spelling that starts at this place. Lower-case spellings match in any case. */
  public static Optional<String> at(String text, int start) {
    if (start >= text.length()) {
      return Optional.empty();
    }
    for (String name :
        BY_INITIAL.getOrDefault(Character.toLowerCase(text.charAt(start)), List.of())) {
      boolean anyCase =
          name.length() > 2 ? Character.isLowerCase(name.charAt(0)) : !NEED_BRACKET.contains(name);
      if (text.regionMatches(anyCase, start, name, 0, name.length())
          && fits(name, text, start + name.length())) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  private static boolean fits(String name, String text, int end) {
    String rest = text.substring(end, Math.min(text.length(), end + 8)).stripLeading();
    if (ALSO_WORDS.contains(name)) {
      return text.startsWith("(", end) || text.startsWith("[", end);
    } else if (name.equals("log2") || name.equals("log10")) {
      return rest.matches("(?s)[(\\[|].*")
          || (text.startsWith(" ", end) && rest.matches("(?s)\\p{L}.*"));
    } else if (NEED_BRACKET.contains(name)) {
      return rest.startsWith("(")
          || rest.startsWith("[")
          || (rest.startsWith("{") && name.startsWith("m"));
    }
    // Without an operand, sh and th are products of two letters.
    return name.length() > 2
        || name.equals("ln")
        || (!rest.isEmpty() && "+-*/=)',".indexOf(rest.charAt(0)) < 0);
  }

  /** Whether a formula ends in a function's name, so that what follows is its argument. */
  public static boolean endsWithOne(String formula) {
    String last = formula.substring(formula.lastIndexOf(' ') + 1).replaceAll(".*[^A-Za-z]", "");
    return IntStream.range(0, Math.min(last.length(), 2))
        .mapToObj(last::substring)
        .anyMatch(name -> at(name + "(", 0).filter(name::equals).isPresent());
  }

  /** Whether this spelling of a function is a word wherever no bracket follows it at once. */
  public static boolean isAlsoAWord(String name) {
    return ALSO_WORDS.contains(name);
  }

  /** The plain spelling of the function with this name. */
  static String meaning(String name) {
    return requireNonNull(MEANINGS.get(name));
  }

  public static Function function(String meaning) {
    return Arrays.stream(Function.values())
        .filter(function -> function.spelling().equals(meaning))
        .findFirst()
        .orElseThrow();
  }
}
