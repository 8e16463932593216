package dev.buckler.sample.shell;

import dev.buckler.host.Environment;
import dev.buckler.sample.Texts;
import dev.buckler.sample.people.PeopleViewModel;
import dev.buckler.sample.status.Trouble;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.navigation.RouteException;
import dev.buckler.viewmodel.text.Phrase;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;

/** The main window: a sidebar, and beside it a stack of pages of its own. */
public final class ShellViewModel extends PageViewModel<Void, Void> {
  final Navigator content;
  final Command<Section> go;

  private final Environment environment;
  private final Dialogs dialogs;

  @Inject
  ShellViewModel(Navigator navigator, Environment environment, Dialogs dialogs) {
    this.environment = environment;
    this.dialogs = dialogs;
    content = navigator.nested();
    go = command(section -> content.reset(section.page));
    observe(content.title(), this::setTitle);
  }

  /** Opens the route on the command line, such as {@code people/42?tab=notes}, or the people. */
  @Override
  protected CompletionStage<?> load() {
    Optional<String> link =
        environment.arguments().stream().filter(argument -> !argument.startsWith("-")).findFirst();
    return content.open(link.orElse("people")).exceptionallyCompose(this::showPeopleInstead);
  }

  private CompletionStage<Boolean> showPeopleInstead(Throwable failure) {
    Phrase why;
    if (failure instanceof Trouble trouble) {
      why = trouble.explanation();
    } else if (failure instanceof RouteException unknown) {
      why = Phrase.of(String.valueOf(unknown.getMessage()));
    } else {
      return CompletableFuture.failedStage(failure);
    }
    return content
        .reset(PeopleViewModel.class)
        .thenCompose(
            shown -> dialogs.alert(Texts.get("link.failed"), why).thenApply(read -> shown));
  }

  ObservableValue<Boolean> isShowing(Section section) {
    return Bindings.valueAt(content.stack(), 0).map(section.page::isInstance);
  }
}
