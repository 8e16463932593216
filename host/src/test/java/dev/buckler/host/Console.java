package dev.buckler.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** What some work prints on standard error. */
final class Console {
  private Console() {}

  static String during(Runnable work) {
    PrintStream real = System.err;
    var printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      work.run();
    } finally {
      System.setErr(real);
    }
    return printed.toString(UTF_8);
  }
}
