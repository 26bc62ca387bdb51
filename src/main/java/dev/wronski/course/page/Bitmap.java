package dev.wronski.course.page;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.wronski.course.page.ImageFile.Kind;
import dev.wronski.course.page.ImageFile.UnfitException;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Reads a PNG or a JPEG and writes it anew: upright, on white, no finer than print needs and
 * without its metadata. Every variety of the formats then looks the same in a PDF and in a browser.
 */
final class Bitmap {
  private static final int MOST_MEGAPIXELS = 50;

  /** In pixels. Across a whole line of text, that is 250 to the inch. */
  private static final int LONGEST_SIDE = 1600;

  private static final float JPEG_QUALITY = 0.9f;

  /** Markers of a JPEG. Java would fill in a file that is cut off with grey. */
  private static final String START_OF_SCAN = "\u00ff\u00da";

  private static final String END_OF_IMAGE = "\u00ff\u00d9";

  /** The entry in which a camera says how it was held, in either order of bytes. */
  private static final Pattern ORIENTATION =
      Pattern.compile(
          "(?s)Exif\\x00\\x00.{0,400}?(?:\\x01\\x12\\x00\\x03\\x00{3}\\x01\\x00|\\x12\\x01\\x03\\x00\\x01\\x00{3})(.)");

  private static final Map<String, Integer> QUARTER_TURNS = Map.of("\6", 1, "\3", 2, "\10", 3);

  private Bitmap() {}

  static ImageFile read(Kind kind, byte[] bytes) throws UnfitException {
    String text = new String(bytes, ISO_8859_1);
    if (kind == Kind.JPEG && text.lastIndexOf(END_OF_IMAGE) < text.lastIndexOf(START_OF_SCAN)) {
      throw new UnfitException("Its end is missing. Copy the file again.");
    }
    try {
      BufferedImage image = redrawn(decoded(kind, bytes), quarterTurns(text));
      return new ImageFile(kind, encoded(kind, image), image.getWidth(), image.getHeight());
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
      throw new UnfitException(
          "It is damaged, or in CMYK colours. Save it again as a " + kind + " in RGB.");
    }
  }

  /** Of a large image only every so many pixels are read, which bounds the memory. */
  private static BufferedImage decoded(Kind kind, byte[] bytes) throws IOException, UnfitException {
    ImageReader reader = ImageIO.getImageReadersByFormatName(kind.extension).next();
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in, true, true);
      int width = reader.getWidth(0);
      int height = reader.getHeight(0);
      if ((long) width * height > MOST_MEGAPIXELS * 1_000_000L) {
        throw new UnfitException(
            "It has %s by %s pixels, and the limit is %s million. Make it smaller."
                .formatted(width, height, MOST_MEGAPIXELS));
      }
      int stride = 1 + Math.max(width, height) / (2 * LONGEST_SIDE);
      ImageReadParam sparse = reader.getDefaultReadParam();
      sparse.setSourceSubsampling(stride, stride, 0, 0);
      return reader.read(0, sparse);
    } finally {
      reader.dispose();
    }
  }

  private static int quarterTurns(String bytes) {
    Matcher entry = ORIENTATION.matcher(bytes);
    return entry.find() ? QUARTER_TURNS.getOrDefault(entry.group(1), 0) : 0;
  }

  private static BufferedImage redrawn(BufferedImage image, int quarterTurns) {
    double scale =
        Math.min(1.0, (double) LONGEST_SIDE / Math.max(image.getWidth(), image.getHeight()));
    int width = (int) Math.max(1, Math.round(scale * image.getWidth()));
    int height = (int) Math.max(1, Math.round(scale * image.getHeight()));
    boolean sideways = quarterTurns % 2 == 1;
    BufferedImage page =
        new BufferedImage(
            sideways ? height : width, sideways ? width : height, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = page.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, page.getWidth(), page.getHeight());
    pen.translate(page.getWidth() / 2.0, page.getHeight() / 2.0);
    pen.rotate(quarterTurns * Math.PI / 2);
    pen.translate(-width / 2.0, -height / 2.0);
    pen.drawImage(image, 0, 0, width, height, null);
    pen.dispose();
    return page;
  }

  private static byte[] encoded(Kind kind, BufferedImage image) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(kind.extension).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    if (kind == Kind.JPEG) {
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionQuality(JPEG_QUALITY);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), settings);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
