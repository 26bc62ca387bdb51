package dev.wronski.course.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.asciidoctor.Asciidoctor;

/** Asciidoctor. Starting its JRuby takes seconds, so that is done once, when a page needs it. */
final class Engine {
  static final Asciidoctor ASCIIDOCTOR = Asciidoctor.Factory.create();

  private Engine() {}

  /** The style sheet or a Ruby source, which lie beside the classes of this package. */
  static String resource(String name) {
    try (InputStream in = requireNonNull(Engine.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
