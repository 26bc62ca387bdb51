package dev.wronski.cli.reply;

import dev.wronski.SystemGraphs;
import dev.wronski.notation.ReadSystem;
import dev.wronski.plot.Figure;

/** A reply that has a picture, and whose problem may have several unknowns. */
public interface DrawableSystem extends Reply {
  ReadSystem system();

  Figure draw(SystemGraphs graphs);
}
