package dev.buckler.processor.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NearMatchTest {
  private static final List<String> NAMES = List.of("text", "textFill", "prefWidth", "font");

  @Test
  void swappedLettersFindTheName() {
    assertThat(NearMatch.hint("txet", NAMES)).isEqualTo(" Did you mean \"text\"?");
  }

  @Test
  void caseDoesNotCount() {
    assertThat(NearMatch.closest("PREFWIDTH", NAMES)).hasValue("prefWidth");
  }

  @Test
  void anUnrelatedNameGetsNoHint() {
    assertThat(NearMatch.hint("colour", NAMES)).isEmpty();
  }
}
