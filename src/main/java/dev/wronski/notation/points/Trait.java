package dev.wronski.notation.points;

/** What a student may say of an equilibrium, with the words for it in the usual textbooks. */
public enum Trait {
  // Where two phrases start alike, the longer one stands first.
  NOT_ATTRACTING("not asymptotically stable", "not asym[a-z]*+\\.?(?: stable)?"),
  UNSTABLE("unstable", "(?:asym[a-z]*+\\.? )?(?:un-?|in|not |non-?)stable"),
  ATTRACTING(
      "asymptotically stable",
      "asym[a-z]*+\\.? ?stable|sinks?|attract(?:ors?|ing|ive)|(?<=spiral |spirals )in(?:wards?)?"),
  NEUTRAL("neutrally stable", "(?:neutrally|marginally)[- ]stable|neutral"),
  SEMISTABLE("semistable", "(?:semi|half)[- ]?stable|shunt|neither stable nor unstable"),
  STABLE("stable", "(?:l[yi]apunov )?stable"),
  REPELLING(
      "source", "sources?|repell(?:[eo]rs?|ing|ent)|repulsive|(?<=spiral |spirals )out(?:wards?)?"),
  SADDLE_NODE("saddle-node", "saddle[- ]nodes?"),
  SADDLE("saddle", "saddles?(?:-?points?)?"),
  STAR("star", "stars?"),
  IMPROPER_NODE("improper node", "improper"),
  PROPER_NODE("proper node", "proper"),
  DEGENERATE_NODE(
      "degenerate node",
      "defective|deficient|degenerate(?= (?:[a-z]++ ){0,2}?(?:nod|sink|source))"),
  DEGENERATE("degenerate", "degenerate|non-? ?hyperbolic"),
  NODE("node", "nodes?|nodal"),
  SPIRAL("spiral", "spirals?|spirall?ing|focus|foci"),
  CENTRE("centre", "(?:linear )?cent(?:er|re)s?");

  private final String words;
  private final String spellings;

  Trait(String words, String spellings) {
    this.words = words;
    this.spellings = spellings;
  }

  /** The phrase in which it is printed, and which is read as it. */
  public String words() {
    return words;
  }

  /** A regular expression with no groups. */
  String spellings() {
    return spellings;
  }
}
