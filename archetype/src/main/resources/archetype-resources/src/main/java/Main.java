package ${package};

import dev.buckler.view.app.App;
import dev.buckler.view.app.AppBuilder;
import dev.buckler.viewmodel.text.Phrase;
import java.lang.invoke.MethodHandles;

/** Describes the application. Services and pages register themselves. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    app().run(args);
  }

  /** The tests start from this description too. */
  static AppBuilder app() {
    return App.builder("${artifactId}", NotesViewModel.class)
        .title(Phrase.of("${artifactId}"))
        .size(720, 520)
        .styleSheet(Main.class.getResource("app.css"))
        // The lookup lets Buckler create the options record inside this module.
        .configure(
            host -> host.lookup(MethodHandles.lookup()).options(NotesOptions.class, "Notes"));
  }
}
