package dev.buckler.viewmodel.message;

import static org.assertj.core.api.Assertions.assertThat;

import de.sandec.jmemorybuddy.JMemoryBuddy;
import dev.buckler.viewmodel.SteppedUi;
import dev.buckler.viewmodel.ViewModel;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MessengerTest {
  private final SteppedUi ui = new SteppedUi();
  private final Messenger messenger = new Messenger(ui);
  private final ViewModel page = new Inbox();
  private final List<Object> seen = new ArrayList<>();

  private static final class Inbox extends ViewModel {}

  @AfterEach
  void uninstall() {
    ui.close();
  }

  @Test
  void subscriberGetsItsTypeAndSubtypesOnTheUiThread() {
    messenger.subscribe(page, Number.class, number -> seen.add(ui.isCurrent() ? number : "off"));
    SteppedUi.elsewhere(() -> List.of(1, "text", 2.5).forEach(messenger::publish));
    ui.drain();
    assertThat(seen).containsExactly(1, 2.5);
  }

  @Test
  void messagePublishedByAHandlerWaitsForTheCurrentOne() {
    messenger.subscribe(page, String.class, text -> messenger.publish(text.length()));
    messenger.subscribe(page, Object.class, seen::add);
    messenger.publish("four");
    assertThat(seen).containsExactly("four", 4);
  }

  @Test
  void handlerThatThrowsIsReportedAndOthersGoOn() {
    messenger.subscribe(page, String.class, Integer::parseInt);
    messenger.subscribe(page, String.class, seen::add);
    messenger.publish("x");
    assertThat(seen).containsExactly("x");
    assertThat(ui.places).containsExactly("A message handler of Inbox");
  }

  @Test
  void subscriberClosedByAnEarlierHandlerGetsNothing() {
    var other = new Inbox();
    messenger.subscribe(page, String.class, text -> other.close());
    messenger.subscribe(other, String.class, seen::add);
    messenger.publish("x");
    assertThat(seen).isEmpty();
  }

  @Test
  void closedSubscriberIsNotReachable() {
    JMemoryBuddy.memoryTest(
        checker -> {
          var closing = new Inbox();
          messenger.subscribe(closing, String.class, text -> seen.add(closing));
          closing.close();
          checker.assertCollectable(closing);
        });
  }
}
