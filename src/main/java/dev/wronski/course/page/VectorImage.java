package dev.wronski.course.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wronski.course.page.ImageFile.UnfitException;
import java.io.StringReader;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Checks that an SVG is a drawing and no more: it has a size, runs nothing and loads nothing. */
final class VectorImage {
  /** A PDF draws it anew for each student, and slowly. */
  private static final int MOST_KILOBYTES = 500;

  private static final String NAMESPACE = "http://www.w3.org/2000/svg";
  private static final Pattern LENGTH = Pattern.compile("(\\d*\\.?\\d+) *(px|pt|mm|cm|in|)");
  private static final Map<String, Double> PIXELS =
      Map.of("pt", 96 / 72.0, "mm", 96 / 25.4, "cm", 96 / 2.54, "in", 96.0);
  private static final Pattern LOADING_STYLE =
      Pattern.compile("(?i)@import|url\\(\\s*+(?:[\"']|&quot;)?+(?!#|data:)");

  private VectorImage() {}

  static ImageFile read(byte[] bytes) throws UnfitException {
    String text = new String(bytes, UTF_8);
    if (bytes.length > MOST_KILOBYTES * 1000) {
      throw new UnfitException(
          "It is larger than " + MOST_KILOBYTES + " kB, the limit for an SVG. Save it as a PNG.");
    } else if (text.contains("<!ENTITY") || LOADING_STYLE.matcher(text).find()) {
      throw unsafe("declares an entity or loads a style");
    }
    XMLInputFactory xml = XMLInputFactory.newDefaultFactory();
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLStreamReader reader =
          xml.createXMLStreamReader(new StringReader(text.replace("\ufeff", "")));
      if (!advances(reader)
          || !reader.getLocalName().equals("svg")
          || !NAMESPACE.equals(reader.getNamespaceURI())) {
        throw new UnfitException("It must start with <svg xmlns=\"" + NAMESPACE + "\">.");
      }
      ImageFile file =
          new ImageFile(
              ImageFile.Kind.SVG, bytes, size(reader, "width", 2), size(reader, "height", 3));
      do {
        check(reader);
      } while (advances(reader));
      return file;
    } catch (XMLStreamException malformed) {
      throw new UnfitException("It is not well-formed XML. Export it again, or save it as a PNG.");
    }
  }

  /** Moves to the next element, if there is one. */
  private static boolean advances(XMLStreamReader reader) throws XMLStreamException {
    while (reader.hasNext()) {
      if (reader.next() == XMLStreamReader.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  private static void check(XMLStreamReader element) throws UnfitException {
    if (element.getLocalName().equals("script")) {
      throw unsafe("has a script");
    }
    for (int i = 0; i < element.getAttributeCount(); i++) {
      String name = element.getAttributeLocalName(i);
      String value = element.getAttributeValue(i).strip();
      // Drawing programs add a link to their help, which an image never follows.
      boolean isHarmless =
          value.startsWith("#")
              || value.startsWith("data:image/")
              || (element.getLocalName().equals("a") && value.startsWith("https://"));
      if (name.startsWith("on")) {
        throw unsafe("has a script");
      } else if (name.matches("href|src") && !isHarmless) {
        throw unsafe("refers to '" + Excerpt.of(value, 60) + "'");
      }
    }
  }

  /** The width or the height in pixels: the attribute's, or else that number of the view box. */
  private static double size(XMLStreamReader root, String attribute, int place)
      throws UnfitException {
    String[] box = attribute(root, "viewBox").split("[\\s,]+", -1);
    return pixels(attribute(root, attribute))
        .or(() -> box.length == 4 ? pixels(box[place]) : Optional.empty())
        .orElseThrow(() -> new UnfitException("It has no size. Give its <svg> a viewBox."));
  }

  private static Optional<Double> pixels(String length) {
    return Optional.of(LENGTH.matcher(length))
        .filter(Matcher::matches)
        .map(found -> Double.parseDouble(found.group(1)) * PIXELS.getOrDefault(found.group(2), 1.0))
        .filter(pixels -> pixels > 0);
  }

  private static String attribute(XMLStreamReader element, String name) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, name), "").strip();
  }

  private static UnfitException unsafe(String what) {
    return new UnfitException(
        "It "
            + what
            + ", and an image may hold nothing but a drawing. Save it as a plain SVG or a PNG.");
  }
}
