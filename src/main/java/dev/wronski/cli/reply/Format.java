package dev.wronski.cli.reply;

/** How results are printed. */
public enum Format {
  TEXT,
  LATEX,
  JSON
}
