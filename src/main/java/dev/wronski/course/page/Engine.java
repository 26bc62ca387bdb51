package dev.wronski.course.page;

import org.asciidoctor.Asciidoctor;

/** Asciidoctor. Starting its JRuby takes seconds, so that is done once, when a page needs it. */
final class Engine {
  static final Asciidoctor ASCIIDOCTOR = Asciidoctor.Factory.create();

  private Engine() {}
}
