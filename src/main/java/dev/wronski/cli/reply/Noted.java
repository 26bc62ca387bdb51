package dev.wronski.cli.reply;

import dev.wronski.cli.request.Subject;
import dev.wronski.notation.Notation;

/** Any reply, a failure too, with how its request was read and what was in doubt there. */
public record Noted(Subject subject, Reply reply) implements Reply {
  @Override
  public void write(JsonObject json) {
    reply.write(json);
    if (!json.has("readAs")) {
      json.put("readAs", subject.printer().apply(Notation.PLAIN));
    }
    json.put("notes", subject.notes());
  }

  @Override
  public void print(Page page) {
    if (!subject.notes().isEmpty()) {
      page.subject(subject);
    }
    reply.print(page);
  }

  @Override
  public Status status() {
    return reply.status();
  }

  @Override
  public int exitCode() {
    return reply.exitCode();
  }
}
