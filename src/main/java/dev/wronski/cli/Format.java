package dev.wronski.cli;

/** How results are printed. */
enum Format {
  TEXT,
  LATEX,
  JSON
}
