package dev.buckler.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.viewmodel.PropertyPath;
import dev.buckler.viewmodel.convert.Converters;
import java.util.ArrayList;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class NestedPathTest extends MountFixture {
  private final Model model = new Model();
  private final TextField field = new TextField();

  @Test
  void nullLinkShowsTheFallbackLogsNothingAndRecovers() {
    var label = new Label();
    var bar = new ProgressBar();
    var log = Logger.getLogger("javafx.beans");
    var logged = new ArrayList<String>();
    log.setLevel(Level.ALL);
    log.setFilter(record -> !logged.add(record.getMessage()));
    try {
      show(
          model,
          bind -> {
            bind.with(label)
                .oneWay(Label::textProperty, vm -> vm.address.flatMap(a -> a.city).orElse("none"));
            bind.with(bar)
                .oneWay(ProgressBar::progressProperty, vm -> vm.address.flatMap(a -> a.floor));
          });
      assertThat(label.getText()).isEqualTo("none");
      Fx.run(() -> model.address.set(new Address("Oslo")));
      assertThat(label.getText()).isEqualTo("Oslo");
      assertThat(logged).isEmpty();
    } finally {
      log.setFilter(null);
      log.setLevel(null);
    }
  }

  @Test
  void typingIntoANullLinkWritesNowhere() {
    var oslo = new Address("Oslo");
    model.address.set(oslo);
    show(
        model,
        bind ->
            bind.with(field)
                .twoWay(
                    TextField::textProperty, vm -> PropertyPath.of(vm.address, a -> a.city, "-")),
        field);
    Fx.type(field, "Bergen");
    Fx.run(() -> model.address.set(null));
    assertThat(field.getText()).isEqualTo("-");
    Fx.type(field, "nowhere");
    Fx.run(() -> model.address.set(new Address("Rome")));
    assertThat(field.getText()).isEqualTo("Rome");
    assertThat(oslo.city.get()).isEqualTo("Bergen");
  }

  @Test
  void pathDoesNotHideWhatItsLeafCanHold() {
    model.address.set(new Address("Oslo"));
    show(
        model,
        bind ->
            bind.with(field)
                .twoWay(
                    TextField::textProperty,
                    vm -> PropertyPath.of(vm.address, a -> a.floor),
                    Converters.decimal()),
        field);
    Fx.type(field, "2.5");
    assertThat(model.address.get().floor.get()).isEqualTo(2);
    assertThat(field.getAccessibleHelp()).isEqualTo("Enter a whole number.");
  }
}
