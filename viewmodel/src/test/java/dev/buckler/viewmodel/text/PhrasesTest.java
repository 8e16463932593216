package dev.buckler.viewmodel.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.viewmodel.internal.Wording;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class PhrasesTest {
  @Test
  void baseBundleAnswersWhateverTheMachinesLanguage() {
    Locale machine = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(Wording.of("number").in(Locale.UK)).isEqualTo("Enter a number.");
      assertThat(Wording.of("number").in(Locale.GERMAN)).isEqualTo("Geben Sie eine Zahl ein.");
    } finally {
      Locale.setDefault(machine);
    }
  }

  @Test
  void argumentsAreFormattedAndTranslatedButNeverReadAsPatterns() {
    Phrase word = locale -> locale.getLanguage() + " '{1}'";
    assertThat(Wording.of("range", word, 1234.5).in(Locale.GERMANY))
        .isEqualTo("Geben Sie einen Wert von de '{1}' bis 1.234,5 ein.");
  }
}
