package dev.buckler.host.internal.settings;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps passwords, tokens and the like out of messages about settings. */
final class Secrets {
  private static final String[] SECRET_WORDS = {
    "pass",
    "pwd",
    "secret",
    "token",
    "key",
    "credential",
    "auth",
    "cookie",
    "connectionstring",
    "header",
    "signature"
  };
  private static final String HIDDEN = "***";

  private Secrets() {}

  /** Returns a value as a message may show it. */
  static String quote(String key, String text) {
    if (isSecret(key, text)) {
      return "a hidden value";
    }
    return '"' + (text.length() > 80 ? text.substring(0, 80) + "..." : text) + '"';
  }

  /** Removes a section's secret values from a message that the application wrote. */
  static String scrub(String message, String key, @Nullable Setting section) {
    if (section == null) {
      return message;
    }
    String text = section.text();
    String clean = message;
    if (text != null && !text.isBlank() && isSecret(key, text)) {
      clean = replaceWhole(clean, text.strip());
    }
    for (Setting child : section.children()) {
      clean = scrub(clean, Setting.join(key, child.name()), child);
    }
    return clean;
  }

  /** A short secret such as "a" is replaced only as a word, or no message would stay legible. */
  private static String replaceWhole(String message, String secret) {
    return secret.length() >= 4
        ? message.replace(secret, HIDDEN)
        : message.replaceAll("(?<!\\w)" + Pattern.quote(secret) + "(?!\\w)", HIDDEN);
  }

  /** An address with a query or a user, or a connection string, is secret under any key. */
  private static boolean isSecret(String key, String text) {
    String name = Setting.loosely(key);
    for (String word : SECRET_WORDS) {
      if (name.contains(word)) {
        return true;
      }
    }
    return text.contains("=") || text.contains("?") || text.contains("@");
  }
}
