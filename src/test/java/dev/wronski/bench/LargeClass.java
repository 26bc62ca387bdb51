package dev.wronski.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Writes a class for timing {@code wronski grade}: sheet.yaml, roster.csv and responses.csv. It
 * needs only the JDK: {@code java LargeClass.java STUDENTS FOLDER}. Two answers in three are right,
 * and each is spelled in one of many ways.
 */
public final class LargeClass {
  private static final String SECRET = "benchmark";

  /** Each has the parameters a from 2 to 13 and b from 14 to 25, and its right answer first. */
  private record Item(String id, String keys, List<String> answers) {
    Item(String id, String keys, String... answers) {
      this(id, keys, List.of(answers));
    }
  }

  private static final List<Item> ITEMS =
      List.of(
          new Item(
              "decay",
              "problem: y' + a y = 0, y(0) = b",
              "<b>*E(-<a>*x)",
              "<b>*E(<a>*x)",
              "P*E(-<a>*x)"),
          new Item(
              "roots",
              "problem: y'' - (a + b)y' + a b y = 0",
              "P*E(<a>*x) + Q*E(<b>*x)",
              "P*E(-<a>*x) + Q*E(-<b>*x)",
              "P*E(<a>*x)"),
          new Item(
              "damped",
              "problem: y'' + 2a y' + (a^2 + b^2)y = 0",
              "E(-<a>*x)*(P*cos(<b>*x) + Q*sin(<b>*x))",
              "E(<a>*x)*(P*cos(<b>*x) + Q*sin(<b>*x))",
              "P*E(-<a>*x)*cos(<b>*x)"),
          new Item(
              "resonance",
              "problem: y'' + a^2 y = b cos(a x)",
              "P*cos(<a>*x) + Q*sin(<a>*x) + <b>*x*sin(<a>*x)/(2*<a>)",
              "P*cos(<a>*x) + Q*sin(<a>*x)",
              "P*cos(<a>*x) + Q*sin(<a>*x) + <b>*x*sin(<a>*x)"),
          new Item(
              "linear",
              "problem: x y' + a y = x^b",
              "x^<b>/(<a> + <b>) + P/x^<a>",
              "x^<b>/<b> + P/x^<a>",
              "x^<b>/(<a> + <b>)"),
          new Item(
              "logistic",
              "problem: y' = a y (1 - y/b)",
              "<b>/(1 + P*E(-<a>*x))",
              "<b>/(1 + P*E(<a>*x))",
              "P*E(<a>*x)"),
          new Item(
              "exact",
              "task: first-integral; problem: (2a x y + 1) + (a x^2 + b) y' = 0",
              "<a>*x^2*y + x + <b>*y = P",
              "<a>*x^2*y + <b>*y = P",
              "2*<a>*x^2*y + x + <b>*y = P"),
          new Item(
              "series",
              "task: series; terms: 4; problem: y' = a x y + b, y(0) = 1",
              "1 + <b>*x + <a>*x^2/2 + <a>*<b>*x^3/3",
              "1 + <b>*x + <a>*x^2 + <a>*<b>*x^3/3",
              "1 + <b>*x + <a>*x^2/2"),
          new Item(
              "exponents",
              "task: exponents; problem: x^2 y'' + (1 + b - a) x y' + (x - a b) y = 0",
              "<a>, -<b>",
              "-<a>, <b>",
              "<a>"),
          new Item(
              "value",
              "task: value; at: 1; problem: y' = a - y, y(0) = b",
              "<y>",
              "<y>1 + 0.005",
              "<b>/E(1)"));

  private LargeClass() {}

  public static void main(String[] arguments)
      throws IOException, java.security.GeneralSecurityException {
    int students = Integer.parseInt(arguments[0]);
    Path folder = Files.createDirectories(Path.of(arguments[1]));
    StringBuilder sheet =
        new StringBuilder("format: 1\ntitle: Benchmark\nsecret: " + SECRET + "\nexercises:\n");
    StringBuilder roster = new StringBuilder("id,email\n");
    StringBuilder responses = new StringBuilder("Email address");
    for (Item item : ITEMS) {
      sheet.append("  - id: " + item.id() + "\n    " + item.keys().replace("; ", "\n    "));
      sheet.append("\n    parameters:\n      a: 2..13\n      b: 14..25\n");
      responses.append(',').append(item.id());
    }
    Random random = new Random(1);
    for (int i = 1; i <= students; i++) {
      String id = "s%05d".formatted(i);
      roster.append(id + "," + id + "@example.edu\n");
      responses.append('\n').append(id).append("@example.edu");
      for (Item item : ITEMS) {
        responses.append(",\"").append(answer(item, id, random)).append('"');
      }
    }
    Files.writeString(folder.resolve("sheet.yaml"), sheet);
    Files.writeString(folder.resolve("roster.csv"), roster);
    Files.writeString(folder.resolve("responses.csv"), responses.append('\n'));
  }

  /** The variant is drawn as docs/sheets.md specifies. */
  private static String answer(Item item, String student, Random random)
      throws java.security.GeneralSecurityException {
    javax.crypto.Mac mac = javax.crypto.Mac.getInstance("HmacSHA256");
    mac.init(new javax.crypto.spec.SecretKeySpec(SECRET.getBytes(UTF_8), "HmacSHA256"));
    byte[] hash = mac.doFinal((item.id() + "\n" + student + "\n0").getBytes(UTF_8));
    int variant = new BigInteger(1, hash).mod(BigInteger.valueOf(144)).intValue();
    int a = 2 + variant % 12;
    int b = 14 + variant / 12;
    String[][] constants = {{"A", "B"}, {"C1", "C2"}, {"c_1", "c_2"}, {"C", "D"}, {"k1", "k2"}};
    String[] letters = constants[random.nextInt(constants.length)];
    String answer =
        item.answers()
            .get(Math.max(0, random.nextInt(6) - 3))
            .replace("<a>", "" + a)
            .replace("<b>", "" + b)
            .replace(
                "<y>",
                String.format(
                    Locale.ROOT, "%." + (3 + random.nextInt(4)) + "f", a + (b - a) / Math.E))
            .replace("E(", random.nextBoolean() ? "exp(" : "e^(")
            .replace("P", letters[0])
            .replace("Q", letters[1]);
    answer = random.nextBoolean() ? answer : answer.replaceAll("\\*(?=\\D)", " ");
    answer = random.nextBoolean() ? answer : answer.replace(" + ", "+");
    boolean labelled = answer.contains("x") && !answer.contains("=") && !item.id().equals("value");
    return (labelled ? List.of("", "y = ", "y(x) = ").get(random.nextInt(3)) : "") + answer;
  }
}
