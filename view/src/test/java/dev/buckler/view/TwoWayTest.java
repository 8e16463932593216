package dev.buckler.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.viewmodel.convert.Converters;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoWayTest extends MountFixture {
  private final Model model = new Model();
  private final TextField field = new TextField();

  private void showNumber(Property<Number> number) {
    show(
        number,
        bind -> bind.with(field).twoWay(TextField::textProperty, n -> n, Converters.decimal()),
        field);
  }

  private void showName() {
    show(model, bind -> bind.with(field).twoWay(TextField::textProperty, vm -> vm.name), field);
  }

  @Test
  void editsAndChangesCrossInBothDirections() {
    showName();
    Fx.type(field, "Bo");
    assertThat(model.name.get()).isEqualTo("Bo");
    Fx.run(() -> model.name.set("Cy"));
    assertThat(field.getText()).isEqualTo("Cy");
  }

  @ParameterizedTest
  @CsvSource({"-,41", "1.,1", "'1,',1", "'',41", "007,7", "12abc,12", "2.5,2"})
  void halfTypedNumberLeavesTextAndCaretAloneAndTheModelItsLastGoodValue(String typed, int kept) {
    showNumber(model.age);
    Fx.type(field, typed);
    assertThat(field.getText()).isEqualTo(typed);
    assertThat(field.getCaretPosition()).isEqualTo(typed.length());
    assertThat(model.age.get()).isEqualTo(kept);
  }

  @Test
  void unreadableTextIsAFieldErrorInTheCurrentLanguageUntilItIsMended() {
    showNumber(model.age);
    Fx.type(field, "x");
    leaveField();
    assertThat(isInvalid(field)).isTrue();
    assertThat(field.getTooltip().getText()).isEqualTo("Enter a number.");
    Fx.await(() -> field.getEffect() != null);
    Fx.run(() -> locale.set(Locale.GERMANY));
    assertThat(field.getText()).isEqualTo("x");
    assertThat(field.getAccessibleHelp()).isEqualTo("Geben Sie eine Zahl ein.");
    Fx.type(field, "1.000");
    assertThat(model.age.get()).isEqualTo(1000);
    assertThat(isInvalid(field)).isFalse();
    assertThat(field.getTooltip()).isNull();
  }

  @Test
  void overflowIsAnError() {
    showNumber(model.age);
    Fx.run(() -> field.setText("2147483648"));
    assertThat(model.age.get()).isEqualTo(41);
    assertThat(isInvalid(field)).isTrue();
  }

  @Test
  void newModelValueReplacesUnreadableText() {
    showNumber(model.age);
    Fx.type(field, "x");
    Fx.run(() -> model.age.set(5));
    assertThat(field.getText()).isEqualTo("5");
    assertThat(isInvalid(field)).isFalse();
  }

  @Test
  void bindingNeverChangesTheModel() {
    var slider = new Slider(0, 10, 0);
    var limit = new SimpleDoubleProperty(2000);
    show(
        model,
        bind -> {
          bind.with(field).twoWay(TextField::textProperty, vm -> vm.height, Converters.integer());
          bind.with(slider)
              .twoWay(Slider::valueProperty, vm -> vm.height)
              .oneWay(Slider::maxProperty, vm -> limit);
        },
        field,
        slider);
    assertThat(slider.getValue()).isEqualTo(1234.5);
    Fx.run(field::requestFocus);
    leaveField();
    Fx.run(() -> limit.set(100));
    Fx.run(() -> locale.set(Locale.GERMANY));
    assertThat(field.getText()).isEqualTo("1.235");
    assertThat(model.height.get()).isEqualTo(1234.5);
  }

  @Test
  void sliderDoesNotTruncateIntoAnIntUnlessToldToRound() {
    var exact = new Slider();
    var rounding = new Slider();
    show(
        model,
        bind -> {
          bind.with(exact).twoWay(Slider::valueProperty, vm -> vm.age);
          bind.with(rounding)
              .twoWay(
                  Slider::valueProperty, vm -> vm.age, Converters.rounded(RoundingMode.HALF_UP));
        });
    Fx.run(() -> exact.setValue(3.7));
    assertThat(model.age.get()).isEqualTo(41);
    assertThat(isInvalid(exact)).isTrue();
    Fx.run(() -> rounding.setValue(3.7));
    assertThat(model.age.get()).isEqualTo(4);
  }

  @Test
  void controlShowsTheModelsCorrectionWithoutALoop() {
    var writes = new ArrayList<Integer>();
    showNumber(
        new SimpleIntegerProperty(41) {
          @Override
          public void set(int value) {
            writes.add(value);
            super.set(Math.min(value, 100));
          }
        });
    Fx.type(field, "150");
    assertThat(field.getText()).isEqualTo("100");
    assertThat(writes).containsExactly(1, 15, 150);
  }

  @Test
  void modelThatTrimsLetsTheUserTypeASpaceAndCorrectsOnLeaving() {
    model.name.addListener((name, before, now) -> model.name.set(now.strip()));
    showName();
    Fx.type(field, " Ada King ");
    assertThat(model.name.get()).isEqualTo("Ada King");
    leaveField();
    assertThat(field.getText()).isEqualTo("Ada King");
  }

  @Test
  void modelWithAMinimumLetsTheUserTypeTheFirstDigit() {
    model.age.addListener((age, before, now) -> model.age.set(Math.max(18, now.intValue())));
    showNumber(model.age);
    Fx.type(field, "25");
    assertThat(model.age.get()).isEqualTo(25);
    Fx.type(field, "2");
    Fx.press(KeyCode.ENTER);
    assertThat(field.getText()).isEqualTo("18");
  }

  @Test
  void correctionKeepsTheCaretWhereTheUserIsTyping() {
    model.name.addListener((name, before, now) -> model.name.set(now.toUpperCase(Locale.ROOT)));
    showName();
    Fx.run(() -> field.insertText(1, "x"));
    assertThat(field.getText()).isEqualTo("AXDA");
    assertThat(field.getCaretPosition()).isEqualTo(2);
  }

  @Test
  void radioButtonsStandForAnEnumsConstants() {
    var day = new SimpleObjectProperty<>(DayOfWeek.FRIDAY);
    var monday = new RadioButton("Monday");
    var friday = new RadioButton("Friday");
    new ToggleGroup().getToggles().addAll(List.of(monday, friday));
    show(
        day,
        bind -> {
          bind.with(monday).choice(d -> d, DayOfWeek.MONDAY);
          bind.with(friday).choice(d -> d, DayOfWeek.FRIDAY);
        },
        monday,
        friday);
    assertThat(friday.isSelected()).isTrue();
    Fx.click(monday);
    assertThat(day.get()).isEqualTo(DayOfWeek.MONDAY);
    assertThat(friday.isSelected()).isFalse();
    Fx.run(() -> day.set(null));
    assertThat(monday.isSelected()).isFalse();
  }

  @Test
  void coloursConvertBothWays() {
    var color = new SimpleObjectProperty<>(Color.web("#33669980"));
    show(
        color,
        bind -> bind.with(field).twoWay(TextField::textProperty, c -> c, ColorConverters.toText()));
    assertThat(field.getText()).isEqualTo("#33669980");
    Fx.run(() -> field.setText("red"));
    Fx.run(() -> field.setText("#12"));
    assertThat(ColorConverters.fromText().convertBack(color.get())).isEqualTo("#ff0000");
    assertThat(field.getAccessibleHelp()).isEqualTo("Enter a colour such as #336699.");
  }
}
