package dev.wronski.notation.statement;

import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Statement.Relation;
import java.util.ArrayList;
import java.util.List;

/** The statement that is being read. */
final class Draft {
  final List<String> wordsBefore = new ArrayList<>();
  final List<Statement.Side> sides = new ArrayList<>();
  final List<Relation> relations = new ArrayList<>();
  final List<String> wordsAfter = new ArrayList<>();
  Link link;
  int start = -1;
  int end;

  /** Where the side that is being read began, or −1 between sides. */
  int side = -1;

  Draft(Link link) {
    this.link = link;
  }
}
