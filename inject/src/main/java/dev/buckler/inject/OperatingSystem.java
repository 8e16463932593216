package dev.buckler.inject;

import java.util.Locale;

/** The families of operating system that a registration can be limited to. */
public enum OperatingSystem {
  /** Microsoft Windows. */
  WINDOWS,
  /** Apple's macOS. */
  MAC,
  /** Linux. */
  LINUX,
  /** Any other, such as FreeBSD. */
  OTHER;

  /** Returns the system that this program runs on. */
  public static OperatingSystem current() {
    String name = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    if (name.startsWith("windows")) {
      return WINDOWS;
    }
    if (name.startsWith("mac") || name.startsWith("darwin")) {
      return MAC;
    }
    return name.startsWith("linux") ? LINUX : OTHER;
  }
}
