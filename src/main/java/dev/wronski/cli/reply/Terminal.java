package dev.wronski.cli.reply;

import dev.wronski.json.Json;
import java.io.InputStream;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Optional;

/** The three standard streams of a command. */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err) {
  /** Prints the reply to a request that started at this {@link System#nanoTime}. */
  public void print(Reply reply, Format format, boolean withSteps, long start) {
    if (format == Format.JSON) {
      printJson(Optional.empty(), reply, withSteps, start);
    } else {
      reply.print(new Page(out, err, format, withSteps));
      out.flush();
    }
  }

  /** The same as one line of JSON, under the request's id. */
  public void printJson(Optional<Object> id, Reply reply, boolean withSteps, long start) {
    JsonObject json = new JsonObject(withSteps);
    // The time keeps its place near the front, but is taken when the formulas have been printed.
    reply.write(json.put("id", id).put("status", reply.status().word()).put("millis", null));
    BigDecimal millis = BigDecimal.valueOf((System.nanoTime() - start) / 1000, 3);
    out.println(json.put("millis", new Json.Raw(millis.toPlainString())).line());
    out.flush();
  }

  /** A page of plain text. */
  public Page page() {
    return new Page(out, err, Format.TEXT, false);
  }
}
