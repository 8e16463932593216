package ${package};

import java.util.UUID;

record Note(UUID id, String title, String text) {
  static Note of(String title, String text) {
    return new Note(UUID.randomUUID(), title, text);
  }

  /** The start of the text, for a list. */
  String firstLine() {
    return text.strip().lines().findFirst().orElse("");
  }
}
