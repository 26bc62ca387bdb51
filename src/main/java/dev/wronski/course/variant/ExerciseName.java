package dev.wronski.course.variant;

/**
 * What an exercise or one of its parts is called.
 *
 * @param whole the id that the sheet gives the whole exercise, from which its variants are drawn
 * @param number the place of the whole exercise on the sheet, from 1
 * @param letter that of a part; empty for a whole exercise
 */
public record ExerciseName(String whole, int number, String letter) {
  public static final int MOST_PARTS = 26;

  /** The name of a part, counted from 0. */
  public ExerciseName part(int index) {
    return new ExerciseName(whole, number, Character.toString('a' + index));
  }

  public boolean isPart() {
    return !letter.isEmpty();
  }

  /** Whether it is a part that stands under the same stem as the one before it. */
  public boolean isLaterPart() {
    return letter.compareTo("a") > 0;
  }

  /** Such as "tank", or "tank-b" for a part. */
  public String id() {
    return isPart() ? whole + "-" + letter : whole;
  }

  /** What students see: "3", or "3b" for a part. */
  public String label() {
    return number + letter;
  }
}
