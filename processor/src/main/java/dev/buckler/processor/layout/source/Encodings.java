package dev.buckler.processor.layout.source;

import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text, in whichever encoding an editor saved it. */
public final class Encodings {
  /** A file's text, and whether its encoding had to be guessed. */
  public record Decoded(String text, boolean guessed) {}

  private static final Pattern DECLARATION =
      Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']+)[\"']");
  private static final int DECLARATION_BYTES = 200;

  private Encodings() {}

  /**
   * Goes by the byte-order mark, then the given name, then the XML declaration, then UTF-8. Bytes
   * that are not valid in that encoding are read as Windows-1252.
   */
  public static Decoded decode(byte[] bytes, @Nullable String charsetName) {
    try {
      String text =
          charset(bytes, charsetName).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return new Decoded(text.startsWith("\uFEFF") ? text.substring(1) : text, false);
    } catch (CharacterCodingException e) {
      return new Decoded(new String(bytes, Charset.forName("windows-1252")), true);
    }
  }

  private static Charset charset(byte[] bytes, @Nullable String given) {
    String start =
        new String(
            bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
    if (start.startsWith("\u00EF\u00BB\u00BF")) {
      return StandardCharsets.UTF_8;
    }
    if (start.startsWith("\u00FE\u00FF") || start.startsWith("\0<")) {
      return StandardCharsets.UTF_16BE;
    }
    if (start.startsWith("\u00FF\u00FE") || start.startsWith("<\0")) {
      return StandardCharsets.UTF_16LE;
    }
    if (given != null) {
      return named(given);
    }
    Matcher declaration = DECLARATION.matcher(start);
    // A declaration that is legible as single bytes cannot be right about being UTF-16.
    return declaration.lookingAt() && !declaration.group(1).equalsIgnoreCase("UTF-16")
        ? named(declaration.group(1))
        : StandardCharsets.UTF_8;
  }

  private static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new Mistake(
          LayoutError.MALFORMED,
          "Java knows no encoding " + Mistake.quote(name) + ". Save the file as UTF-8.");
    }
  }
}
