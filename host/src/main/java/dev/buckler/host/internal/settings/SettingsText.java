package dev.buckler.host.internal.settings;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.buckler.host.settings.SettingsException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a settings file into text, in whichever encoding an editor saved them. */
public final class SettingsText {
  public static final int MAX_BYTES = 8 * 1024 * 1024;
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char UNDECODABLE = '\uFFFD';

  private SettingsText() {}

  /** Reads a file's text, and adds a warning if its encoding had to be assumed. */
  public static String read(InputStream in, String file, List<String> warnings) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new SettingsException(
          List.of(file + ": The file is larger than 8 MB, the limit for settings."));
    }
    Charset marked = markedEncoding(bytes);
    Charset encoding = marked != null ? marked : UTF_8;
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean broken = encoding.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = withoutMarks(text.flip().toString());
    if (!broken) {
      return decoded;
    }
    String fault = place(file, decoded) + ": The text is not valid " + encoding.name();
    Charset legacy = marked == null ? legacyEncoding(bytes) : null;
    if (legacy == null) {
      throw new SettingsException(List.of(fault + ". Save the file again as UTF-8."));
    }
    warnings.add(fault + ", so it was read as " + legacy.name() + ". Save the file as UTF-8.");
    return new String(bytes, legacy);
  }

  /** JSON starts with an ASCII character, so zero bytes reveal a wide encoding with no mark. */
  private static @Nullable Charset markedEncoding(byte[] bytes) {
    int head = 0;
    for (int i = 0; i < 4; i++) {
      head = (head << 8) | (i < bytes.length ? bytes[i] & 0xFF : 1);
    }
    if (head >>> 8 == 0xEFBBBF) {
      return UTF_8;
    } else if (head >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    } else if ((head & 0xFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    } else if (head >>> 16 == 0xFEFF || head >>> 24 == 0) {
      return UTF_16BE;
    } else if (head >>> 16 == 0xFFFE || (head & 0xFF0000) == 0) {
      return UTF_16LE;
    }
    return null;
  }

  /** The code page in which this machine's older editors save, or else the Western if it fits. */
  private static @Nullable Charset legacyEncoding(byte[] bytes) {
    Charset western = Charset.forName("windows-1252");
    String name = System.getProperty("native.encoding", "UTF-8");
    Charset local = Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
    if (!local.equals(UTF_8) && !local.equals(US_ASCII) && !local.equals(western)) {
      return local;
    }
    return looksWestern(bytes) ? western : null;
  }

  /**
   * Western text has its accents in ones and twos, where other scripts fill whole words. Any sound
   * UTF-8 sequence shows that the file is UTF-8 with a damaged spot.
   */
  private static boolean looksWestern(byte[] bytes) {
    int run = 0;
    for (byte b : bytes) {
      run = b < 0 ? run + 1 : 0;
      if (run > 2) {
        return false;
      }
    }
    return new String(bytes, UTF_8).chars().allMatch(c -> c < 0x80 || c == UNDECODABLE);
  }

  private static String withoutMarks(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    return text.substring(start);
  }

  private static String place(String file, String before) {
    String lines = before.replace("\r\n", "\n").replace('\r', '\n');
    int line = 1 + lines.length() - lines.replace("\n", "").length();
    return file + ":" + line + ":" + (lines.length() - lines.lastIndexOf('\n'));
  }
}
