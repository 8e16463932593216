package dev.buckler.behaviour;

import dev.buckler.behaviour.Script.Home;
import dev.buckler.behaviour.Script.Named;
import dev.buckler.testkit.TestApp;
import dev.buckler.view.app.AppBuilder;
import dev.buckler.viewmodel.navigation.Navigator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The ground that tests without a toolkit share. */
abstract class FlowTest {
  final Script script = new Script();
  TestApp app;
  Home home;

  AppBuilder describe() {
    return script.app();
  }

  @BeforeEach
  final void start() {
    app = TestApp.start(describe());
    home = app.page(Home.class);
    script.log.clear();
  }

  @AfterEach
  final void stop() {
    script.forgetSteps();
    app.close();
  }

  final Named top() {
    return app.page(Named.class);
  }

  final Named push(Probe<?> from, String name) {
    from.navigator.push(Named.class, name);
    return top();
  }

  /** The names of the main window's pages, first to top. */
  final String stack() {
    return names(app.get(Navigator.class));
  }

  static String names(Navigator navigator) {
    return navigator.stack().stream().map(Object::toString).collect(Collectors.joining(" "));
  }
}
