package dev.wronski.cli.mathematics;

import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.plot.PolygonPicture;
import dev.wronski.plot.SectorPicture;
import dev.wronski.solve.transseries.NewtonPolygon;
import dev.wronski.solve.transseries.NewtonPolygon.Place;
import dev.wronski.solve.transseries.Sectors;
import dev.wronski.solve.transseries.Transseries;
import dev.wronski.solve.transseries.Transseries.Addition;
import dev.wronski.solve.transseries.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The pictures of {@code transseries}. */
final class TransseriesPictures {
  private static final int LONGEST_CAPTION = 42;

  private TransseriesPictures() {}

  /** The SVG texts by file name. */
  static Map<String, String> of(Transseries.Found found, Symbol x) {
    String point = found.request().atInfinity() ? "infinity" : "0";
    NewtonPolygon polygon = found.polygon();
    List<SectorPicture.Disc> discs = new ArrayList<>();
    for (int i = 0; i < found.families().size(); i++) {
      addDiscs(found.families().get(i).additions(), String.valueOf(i + 1), x, discs);
    }
    return Map.of(
        "polygon.svg",
        PolygonPicture.svg(
            "Newton polygon, at " + point,
            polygon.support().stream().map(TransseriesPictures::dot).toList(),
            polygon.corners().stream().map(TransseriesPictures::dot).toList(),
            polygon.faces().stream()
                .filter(face -> face.ends().size() == 2)
                .map(
                    face ->
                        new PolygonPicture.Edge(
                            dot(face.ends().get(0)), dot(face.ends().get(1)), face.facing()))
                .toList()),
        "sectors.svg",
        SectorPicture.svg("Sectors of arg " + x.name() + ", at " + point, discs));
  }

  private static PolygonPicture.Dot dot(Place place) {
    return new PolygonPicture.Dot(
        place.q1().doubleValue(), place.q2().doubleValue(), place.toString());
  }

  private static void addDiscs(
      List<Addition> additions, String parent, Symbol x, List<SectorPicture.Disc> discs) {
    for (int i = 0; i < additions.size(); i++) {
      Addition addition = additions.get(i);
      String number = parent + "." + (i + 1);
      String caption =
          "φ"
              + addition.level()
              + " = "
              + Notation.TEXT.print(Wording.series(addition.rate().cut(1), x));
      discs.add(
          new SectorPicture.Disc(
              "Addition " + number,
              caption.length() > LONGEST_CAPTION ? "" : caption,
              addition.sectors().sheets(),
              wedges(addition.sectors()),
              wedges(addition.common())));
      addDiscs(addition.next(), number, x, discs);
    }
  }

  private static List<SectorPicture.Wedge> wedges(Sectors sectors) {
    return sectors.arcs().stream()
        .map(arc -> new SectorPicture.Wedge(arc.from().halfTurns(), arc.to().halfTurns()))
        .toList();
  }
}
