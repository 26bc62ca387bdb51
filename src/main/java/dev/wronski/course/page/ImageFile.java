package dev.wronski.course.page;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.wronski.api.Internal;
import java.util.Base64;
import java.util.UUID;

/** An author's image, checked and in the form in which every page shows it. */
@Internal
public final class ImageFile {
  private static final int DIGITS_IN_NAME = 12;

  private final Kind kind;
  private final byte[] bytes;
  private final double width;
  private final double height;
  private final String name;

  /** A format, with its usual extension and its media type. */
  enum Kind {
    PNG("png", "image/png"),
    JPEG("jpg", "image/jpeg"),
    SVG("svg", "image/svg+xml");

    final String extension;
    final String type;

    Kind(String extension, String type) {
      this.extension = extension;
      this.type = type;
    }
  }

  /** Says in a sentence why a file cannot be shown, and what to do about it. */
  public static final class UnfitException extends Exception {
    private static final long serialVersionUID = 1;

    UnfitException(String cause) {
      super(cause);
    }
  }

  ImageFile(Kind kind, byte[] bytes, double width, double height) {
    this.kind = kind;
    this.bytes = bytes.clone();
    this.width = width;
    this.height = height;
    String digest = UUID.nameUUIDFromBytes(bytes).toString().replace("-", "");
    this.name = "image-" + digest.substring(0, DIGITS_IN_NAME) + "." + kind.extension;
  }

  /** The image in these bytes. Its format is told by its start, whatever the file was called. */
  public static ImageFile of(byte[] bytes) throws UnfitException {
    String text = new String(bytes, ISO_8859_1);
    if (text.startsWith("\u0089PNG")) {
      return Bitmap.read(Kind.PNG, bytes);
    } else if (text.startsWith("\u00ff\u00d8")) {
      return Bitmap.read(Kind.JPEG, bytes);
    } else if (text.contains("<svg")) {
      return VectorImage.read(bytes);
    }
    throw new UnfitException("It is not a PNG, JPEG or SVG file. Save it as one of those.");
  }

  /** A name that depends on the content alone, since the author's might give an answer away. */
  public String name() {
    return name;
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  /** In pixels. */
  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  /** A data address, which holds the whole file. */
  String address() {
    return "data:" + kind.type + ";base64," + Base64.getEncoder().encodeToString(bytes);
  }
}
