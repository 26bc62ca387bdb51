package dev.wronski.course;

/** Hears how far a long piece of work has come. It is called by one thread at a time. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (stage, done, total) -> {};

  /** So many parts of a stage, such as "Solving", are done. Each stage starts with none. */
  void at(String stage, int done, int total);
}
