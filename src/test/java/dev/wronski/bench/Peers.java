package dev.wronski.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wronski.Wronski;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.ProblemReader;
import dev.wronski.notation.Reading;
import dev.wronski.notation.statement.DefinedFunction;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Measures Wronski beside SymPy, Maxima, mpmath and PARI/GP, one process at a time and on the same
 * inputs. Where both give a number, the two must agree. Arguments pick rows by their first word.
 */
public final class Peers {
  private static final String PYTHON = System.getProperty("python", "/usr/bin/python3");
  private static final String AIRY = "y'' = x y, y(0) = 1, y'(0) = 0";
  private static final int WARM_PASSES = 200;
  private static final int COLD_RUNS = 9;
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Wronski WRONSKI = new Wronski();

  private record Timing(double millis, long megabytes) {
    @Override
    public String toString() {
      String time =
          millis < 1000
              ? String.format(Locale.ROOT, "%.3g ms", millis)
              : String.format(Locale.ROOT, "%.3g s", millis / 1000);
      return time + ", " + megabytes + " MB";
    }
  }

  private Peers() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Predicate<String> wanted = word -> arguments.length == 0 || List.of(arguments).contains(word);
    Run.of("", "./wronski", "--version");
    System.out.println("| Work | Wronski | Peer | | Ratio | Target |\n|---|---|---|---|---|---|");
    if (wanted.test("check")) {
      warmCheck();
      coldCheck();
    }
    if (wanted.test("solve")) {
      solve(System.getProperty("equations", "src/test/resources/bench/course.txt"));
    }
    if (wanted.test("systems")) {
      systems();
      largeSystem();
    }
    if (wanted.test("laplace")) {
      stepProblems();
      transforms();
    }
    if (wanted.test("series")) {
      series();
    }
    if (wanted.test("airy")) {
      hundredDigits();
      manyDigits();
    }
  }

  private static void row(String work, Timing ours, String peer, Timing theirs, int target) {
    double ratio = theirs.millis() / ours.millis();
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %s | %s | %s%s |%n",
        work,
        ours,
        peer,
        theirs,
        String.format(Locale.ROOT, ratio < 10 ? "%.1f" : "%,.0f", ratio),
        target == 0 ? "none" : target,
        ratio < target ? ", missed" : "");
  }

  /** The replies of the last of many passes through one process, and their median time. */
  private static Timing batch(
      String command, List<Map<String, Object>> requests, int passes, List<JsonNode> replies)
      throws IOException, InterruptedException {
    StringBuilder input = new StringBuilder();
    for (Map<String, Object> request : requests) {
      input.append(JSON.writeValueAsString(request)).append('\n');
    }
    Run run = Run.of(input.toString().repeat(passes), "./wronski", "batch", command);
    for (String line : run.last(requests.size() * Math.min(passes / 2, 5))) {
      JsonNode reply = JSON.readTree(line);
      require(reply.get("status").asText().equals("ok"), "Wronski gave no result: " + line);
      replies.add(reply);
    }
    return new Timing(
        Run.median(replies.stream().map(reply -> reply.get("millis").asDouble())), run.megabytes());
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }

  private static Timing printed(Run run, List<String> millis) {
    return new Timing(Run.median(millis.stream().map(Double::valueOf)), run.megabytes());
  }

  /** The labelled answers that SymPy can be given: one relation in x and y, and no conditions. */
  private static void warmCheck() throws IOException, InterruptedException {
    List<Map<String, Object>> requests = new ArrayList<>();
    StringBuilder cases = new StringBuilder();
    for (String line : Files.readAllLines(Path.of("src/test/resources/cases/check.jsonl"))) {
      String text = JSON.readTree(line).get("problem").asText();
      String answer = JSON.readTree(line).get("answer").asText();
      Problem problem = WRONSKI.read(text).problem();
      List<Equation> branches =
          WRONSKI.check(text, answer).reading().map(Reading::branches).orElse(List.of());
      if (branches.size() == 1
          && problem.conditions().isEmpty()
          && problem.unknown().name().equals("y")
          && problem.variable().name().equals("x")) {
        requests.add(Map.of("problem", text, "answer", answer));
        cases.append(
            Stream.of(
                    problem.equation().difference(),
                    branches.get(0).left(),
                    branches.get(0).right())
                .map(Dialect.SYMPY::of)
                .collect(Collectors.joining(";", "", "\n")));
      }
    }
    Run sympy = Run.of(cases.toString(), PYTHON, "src/test/resources/bench/check.py");
    row(
        "check, warm median of " + requests.size(),
        batch("check", requests, WARM_PASSES, new ArrayList<>()),
        "SymPy's `checkodesol`",
        printed(sympy, sympy.lines()),
        20);
  }

  private static void coldCheck() throws IOException, InterruptedException {
    String script =
        """
        from sympy import Eq, Function, checkodesol, cos, symbols
        x, A, B = symbols("x A B")
        y = Function("y")(x)
        assert checkodesol(Eq(y.diff(x, 2) + y, x), Eq(y, x + A*cos(x - B)))[0]
        """;
    List<Run> ours = new ArrayList<>();
    List<Run> theirs = new ArrayList<>();
    for (int run = 0; run < COLD_RUNS; run++) {
      ours.add(Run.of("", "./wronski", "check", "y'' + y = x", "x + A cos(x - B)"));
      theirs.add(Run.of("", PYTHON, "-c", script));
    }
    row("check, cold process", whole(ours), "Python and SymPy", whole(theirs), 1);
  }

  private static Timing whole(List<Run> runs) {
    return new Timing(
        Run.median(runs.stream().map(Run::millis)),
        runs.stream().mapToLong(Run::megabytes).max().orElseThrow());
  }

  /** Wronski's time includes its verification, so Maxima is timed with a substitution too. */
  private static void solve(String file) throws IOException, InterruptedException {
    List<String> problems = lines(file);
    List<Map<String, Object>> requests =
        problems.stream().map(problem -> Map.<String, Object>of("problem", problem)).toList();
    Timing ours = batch("solve", requests, WARM_PASSES, new ArrayList<>());
    row(
        "solve, warm median of " + problems.size(),
        ours,
        "Maxima's `ode2`",
        ode2(problems, "ode2(e, y, x)"),
        2);
    row(
        "the same",
        ours,
        "`ode2`, then `ode_check`",
        ode2(problems, "ode_check(e, ode2(e, y, x))"),
        0);
  }

  private static List<String> lines(String file) throws IOException {
    return Files.readAllLines(Path.of(file)).stream()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }

  /** Initial value problems for y(t) at 0, whose conditions come in the order y, y', and so on. */
  private static void stepProblems() throws IOException, InterruptedException {
    List<String> problems = lines("src/test/resources/bench/steps.txt");
    List<String> cases = new ArrayList<>();
    for (String text : problems) {
      Problem problem = WRONSKI.read(text).problem();
      cases.add(
          Stream.concat(
                  Stream.of(problem.equation().difference()),
                  problem.conditions().stream().map(condition -> condition.equation().right()))
              .map(Dialect.SYMPY::of)
              .collect(Collectors.joining(";", "solve;", "")));
    }
    List<Map<String, Object>> requests =
        problems.stream().map(problem -> Map.<String, Object>of("problem", problem)).toList();
    row(
        "solve with steps or impulses, warm median of " + problems.size(),
        batch("solve", requests, WARM_PASSES, new ArrayList<>()),
        "SymPy's `dsolve`",
        sympy(cases),
        20);
  }

  private static void transforms() throws IOException, InterruptedException {
    for (boolean inverse : List.of(false, true)) {
      List<String> texts =
          lines("src/test/resources/bench/" + (inverse ? "inverses.txt" : "transforms.txt"));
      Symbol variable = Symbol.of(inverse ? "s" : "t");
      List<String> cases =
          texts.stream()
              .map(text -> Dialect.SYMPY.of(DefinedFunction.read(text, variable).typed()))
              .map(formula -> (inverse ? "inverse;" : "forward;") + formula)
              .toList();
      List<Map<String, Object>> requests =
          texts.stream()
              .map(text -> Map.<String, Object>of("expression", text, "inverse", inverse))
              .toList();
      row(
          (inverse ? "inverse " : "") + "Laplace transform, warm median of " + texts.size(),
          batch("laplace", requests, WARM_PASSES, new ArrayList<>()),
          inverse ? "SymPy's `inverse_laplace_transform`" : "SymPy's `laplace_transform`",
          sympy(cases),
          20);
    }
  }

  private static Timing sympy(List<String> cases) throws IOException, InterruptedException {
    Run run = Run.of(String.join("\n", cases), PYTHON, "src/test/resources/bench/laplace.py");
    return printed(run, run.lines());
  }

  /** Linear systems in t with constant coefficients, whose conditions, if any, are at 0. */
  private static void systems() throws IOException, InterruptedException {
    List<String> texts = lines("src/test/resources/bench/systems.txt");
    List<GeneralProblem> problems =
        texts.stream().map(text -> ProblemReader.readSystem(text).problem()).toList();
    Timing ours =
        batch(
            "solve",
            texts.stream().map(text -> Map.<String, Object>of("problem", text)).toList(),
            WARM_PASSES,
            new ArrayList<>());
    Run sympy =
        Run.of(
            problems.stream().map(Dialect.SYMPY::of).collect(Collectors.joining("\n")),
            PYTHON,
            "src/test/resources/bench/systems.py");
    row(
        "solve a system, warm median of " + texts.size(),
        ours,
        "SymPy's `dsolve`",
        printed(sympy, sympy.lines()),
        20);
    row(
        "the same",
        ours,
        "Maxima's `desolve`",
        maxima(
            problems.stream().map(Dialect.MAXIMA::of).toList(),
            "desolve(e, u)",
            "freeof(ilt, desolve(e, u))"),
        1);
  }

  private static void largeSystem() throws IOException, InterruptedException {
    String problem = String.join(" ", lines("src/test/resources/bench/ten.txt"));
    Timing ours = batch("solve", List.of(Map.of("problem", problem)), 20, new ArrayList<>());
    System.out.println(
        "| solve a dense 10 × 10 system, warm | "
            + ours
            + " | | | | 1 s"
            + (ours.millis() < 1000 ? "" : ", missed")
            + " |");
  }

  private static Timing ode2(List<String> problems, String work)
      throws IOException, InterruptedException {
    return maxima(
        problems.stream()
            .map(problem -> WRONSKI.read(problem).problem().equation().difference())
            .map(difference -> "e: " + Dialect.MAXIMA.of(difference) + " = 0$")
            .toList(),
        work,
        "ode2(e, y, x) # false");
  }

  /**
   * Maxima's clock is coarse, so it does the work on each problem again and again for 0.2 s. A
   * problem is the statements that set it up.
   */
  private static Timing maxima(List<String> problems, String work, String isSolved)
      throws IOException, InterruptedException {
    StringBuilder script = new StringBuilder("display2d: false$ load(contrib_ode)$\n");
    for (String problem : problems) {
      script.append(
          """
          %s solved: is(%s)$ began: elapsed_real_time()$ runs: 0$
          while elapsed_real_time() < began + 0.2 do (%s, runs: runs + 1)$
          print("millis", solved, 1000*(elapsed_real_time() - began)/runs)$
          """
              .formatted(problem, isSolved, work));
    }
    Run maxima = Run.of(script.toString(), "maxima", "--very-quiet");
    List<String> millis =
        maxima.lines().stream()
            .filter(line -> line.startsWith("millis true"))
            .map(line -> line.substring("millis true".length()))
            .toList();
    require(
        millis.size() == problems.size(), "Maxima did not solve every equation: " + maxima.lines());
    return printed(maxima, millis);
  }

  private static void series() throws IOException, InterruptedException {
    Run ours =
        Run.of(
            "",
            "java",
            "-XX:+UseSerialGC",
            "-Xmx512m",
            "-cp",
            System.getProperty("java.class.path"),
            SeriesTerms.class.getName());
    Run pari =
        gp(
            "for(run=1,15, a=vector(2000); a[1]=1; t=getwalltime(); for(n=0,1997,"
                + " a[n+3]=((n*(n+1)-1/3)*a[n+1]-if(n,a[n]))/((n+1)*(n+2)));"
                + " print(getwalltime()-t)); print(a[2000])");
    require(ours.last(1).equals(pari.last(1)), "The last coefficients differ.");
    row(
        "2,000 exact series terms",
        printed(ours, ours.last(6).subList(0, 5)),
        "PARI, the bare recurrence",
        printed(pari, pari.last(6).subList(0, 5)),
        1);
  }

  private static Run gp(String script) throws IOException, InterruptedException {
    return Run.of(script + "\n", "gp", "-q", "-f", "-s", "400000000", "-D", "colors=no");
  }

  private static void hundredDigits() throws IOException, InterruptedException {
    String script =
        """
        import time
        from mpmath import mp, odefun
        mp.dps = 100
        start = time.perf_counter()
        value = odefun(lambda x, y: [y[1], x*y[0]], 0, [1, 0])(10)[0]
        print(1000*(time.perf_counter() - start))
        print(value)
        """;
    airy(100, 1000, "mpmath's `odefun`", Run.of("", PYTHON, "-c", script), 100);
  }

  /**
   * Only airy is timed for PARI, and not the combination of Ai and Bi that meets the conditions.
   */
  private static void manyDigits() throws IOException, InterruptedException {
    Run pari =
        gp(
            "default(realprecision, 100000);\n"
                + "t=getwalltime(); v=airy(10); print(getwalltime()-t); print(Pi*(sqrt(3)*v[1] +"
                + " v[2])/(3^(1/3)*gamma(1/3)))");
    airy(100_000, 6, "PARI's `airy`", pari, 10);
  }

  private static void airy(int digits, int passes, String name, Run peer, int target)
      throws IOException, InterruptedException {
    List<JsonNode> replies = new ArrayList<>();
    Timing ours =
        batch(
            "value",
            List.of(Map.of("problem", AIRY, "at", "10", "digits", digits)),
            passes,
            replies);
    require(
        peer.lines()
            .get(1)
            .startsWith(replies.get(0).get("value").asText().substring(0, digits - 10)),
        "The digits differ from " + name + ".");
    row(
        String.format(Locale.ROOT, "Airy's equation, %,d digits", digits),
        ours,
        name,
        printed(peer, peer.lines().subList(0, 1)),
        target);
  }
}
