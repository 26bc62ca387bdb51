package dev.wronski.course.variant;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wronski.course.table.Student;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * The number from which a student's variant is taken. It is part of sheet format 1, as
 * docs/sheets.md specifies it: any change here gives every student another exercise.
 */
public final class VariantHash {
  private static final String ALGORITHM = "HmacSHA256";

  private VariantHash() {}

  /** HMAC-SHA256 of "exercise\nstudent\nattempt" under the secret, as an unsigned number. */
  public static BigInteger of(String secret, String exercise, String student, int attempt) {
    String message = Student.folded(exercise) + "\n" + Student.folded(student) + "\n" + attempt;
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM));
      return new BigInteger(1, mac.doFinal(message.getBytes(UTF_8)));
    } catch (GeneralSecurityException required) {
      throw new IllegalStateException("Every Java has " + ALGORITHM + ".", required);
    }
  }
}
