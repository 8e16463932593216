package dev.buckler.sample.about;

import dev.buckler.host.Environment;
import dev.buckler.sample.Texts;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.text.Phrase;
import jakarta.inject.Inject;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** About the application. Its subclass has no page of its own, and so shares this one's. */
public class AboutViewModel extends PageViewModel<Void, Void> {
  /** One line of the page's table. */
  record Fact(Phrase name, String value) {}

  final ObservableList<Fact> facts = FXCollections.observableArrayList();
  final Command<Void> more;

  private final Environment environment;

  @Inject
  AboutViewModel(Navigator navigator, Environment environment) {
    this.environment = environment;
    more = asyncCommand(() -> navigator.push(AboutBucklerViewModel.class));
  }

  @Override
  protected void prepare(Void nothing) {
    setTitle(Texts.get("about.title"));
    facts.add(new Fact(Texts.get("about.environment"), environment.name()));
    facts.add(new Fact(Texts.get("about.system"), System.getProperty("os.name", "")));
  }

  Phrase text() {
    return Texts.get("about.text");
  }

  boolean hasMore() {
    return true;
  }
}
