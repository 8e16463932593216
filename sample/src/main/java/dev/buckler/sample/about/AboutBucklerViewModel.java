package dev.buckler.sample.about;

import dev.buckler.host.Environment;
import dev.buckler.sample.Texts;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.text.Phrase;
import jakarta.inject.Inject;

/** About the framework. */
final class AboutBucklerViewModel extends AboutViewModel {
  @Inject
  AboutBucklerViewModel(Navigator navigator, Environment environment) {
    super(navigator, environment);
  }

  @Override
  protected void prepare(Void nothing) {
    setTitle(Texts.get("about.buckler"));
    facts.add(new Fact(Phrase.of("Java"), System.getProperty("java.version", "")));
    facts.add(new Fact(Phrase.of("JavaFX"), System.getProperty("javafx.version", "")));
    facts.add(new Fact(Texts.get("about.licence"), "Apache 2.0"));
  }

  @Override
  Phrase text() {
    return Texts.get("about.bucklerText");
  }

  @Override
  boolean hasMore() {
    return false;
  }
}
