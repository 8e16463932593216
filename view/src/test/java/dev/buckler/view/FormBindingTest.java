package dev.buckler.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.viewmodel.PropertyPath;
import dev.buckler.viewmodel.convert.Converters;
import dev.buckler.viewmodel.form.Field;
import dev.buckler.viewmodel.form.Form;
import dev.buckler.viewmodel.form.Rules;
import java.time.LocalDate;
import java.util.Locale;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class FormBindingTest extends MountFixture {
  private final Model model = Fx.get(Model::new);
  private final Form form = Form.of(model);
  private final TextField field = new TextField();
  private final Label message = new Label();

  private boolean submit() {
    return Fx.get(() -> form.submit().toCompletableFuture().getNow(null));
  }

  private Field<Integer> showCount(Integer initial) {
    Field<Integer> count = form.field(initial).check(Rules.required()).check(Rules.between(1, 9));
    show(
        model,
        bind ->
            bind.with(field)
                .twoWay(TextField::textProperty, vm -> count, Converters.integer().asInteger())
                .errorIn(message),
        field,
        message);
    return count;
  }

  @Test
  void messageAppearsBesideTheControlAfterTheFirstEdit() {
    showCount(null);
    assertThat(message.isVisible()).isFalse();
    Fx.type(field, "12");
    assertThat(message.isVisible()).isTrue();
    assertThat(message.getText()).isEqualTo("Enter a value from 1 to 9.");
    assertThat(field.getAccessibleHelp()).isEqualTo(message.getText());
    Fx.run(() -> locale.set(Locale.GERMANY));
    assertThat(message.getText()).isEqualTo("Geben Sie einen Wert von 1 bis 9 ein.");
  }

  @Test
  void submitShowsTheMessageAndFocusesTheControl() {
    showCount(null);
    leaveField();
    assertThat(submit()).isFalse();
    assertThat(message.getText()).isEqualTo("This is required.");
    assertThat(field.getScene().getFocusOwner()).isSameAs(field);
  }

  @Test
  void conversionErrorIsAFieldErrorAndRevertClearsIt() {
    Field<Integer> count = showCount(3);
    Fx.type(field, "x");
    assertThat(count.get()).isEqualTo(3);
    assertThat(form.dirty().get()).isTrue();
    assertThat(submit()).isFalse();
    Fx.run(form::revert);
    assertThat(field.getText()).isEqualTo("3");
    assertThat(message.isVisible()).isFalse();
    assertThat(submit()).isTrue();
  }

  @Test
  void datePickerKeepsAnImpossibleDateAsAFieldErrorAndSubmitSeesATypedOne() {
    var picker = new DatePicker();
    Field<LocalDate> day = form.field(LocalDate.of(2024, 1, 5));
    show(model, bind -> bind.with(picker).twoWay(DatePicker::valueProperty, vm -> day), picker);
    Fx.type(picker.getEditor(), "2/31/2024");
    leaveField();
    assertThat(submit()).isFalse();
    assertThat(picker.getEditor().getText()).isEqualTo("2/31/2024");
    assertThat(picker.getAccessibleHelp()).isEqualTo("Enter a date such as 12/31/2025.");
    Fx.type(picker.getEditor(), "2/29/2024");
    assertThat(submit()).isTrue();
    assertThat(day.get()).isEqualTo(LocalDate.of(2024, 2, 29));
    Fx.run(() -> locale.set(Locale.GERMANY));
    assertThat(picker.getEditor().getText()).isEqualTo("29.02.2024");
  }

  @Test
  void unreadableSpinnerTextIsAFieldError() {
    var spinner = new Spinner<Integer>(0, 100, 0);
    spinner.setEditable(true);
    Field<Integer> count = form.field(4);
    show(
        model,
        bind -> bind.with(spinner).twoWay(s -> s.getValueFactory().valueProperty(), vm -> count),
        spinner);
    Fx.type(spinner.getEditor(), "x");
    assertThat(submit()).isFalse();
    Fx.type(spinner.getEditor(), "4");
    assertThat(submit()).isTrue();
  }

  @Test
  void submitSeesWhatIsTypedInAnEditableComboBox() {
    var combo = new ComboBox<String>();
    combo.setEditable(true);
    Field<String> city = form.field("Oslo");
    show(model, bind -> bind.with(combo).twoWay(ComboBox::valueProperty, vm -> city), combo);
    Fx.type(combo.getEditor(), "Rome");
    assertThat(submit()).isTrue();
    assertThat(city.get()).isEqualTo("Rome");
  }

  @Test
  void fieldThatIsBoundAsASelectionShowsItsMessageAndTakesTheFocus() {
    var picker = new ComboBox<String>();
    var teams = FXCollections.observableArrayList("Sales", "Legal");
    Field<String> team = form.<String>field(null).check(Rules.required());
    show(
        model,
        bind -> {
          bind.items(picker, vm -> teams).selected(vm -> team);
          bind.with(picker).errorIn(message);
        },
        field,
        picker,
        message);
    leaveField();
    assertThat(submit()).isFalse();
    assertThat(message.getText()).isEqualTo("This is required.");
    assertThat(picker.getScene().getFocusOwner()).isSameAs(picker);
    Fx.run(() -> picker.getSelectionModel().select(1));
    assertThat(submit()).isTrue();
    assertThat(message.isVisible()).isFalse();
  }

  @Test
  void fieldAtTheEndOfAPathGetsTheControlsErrorsWhileThePathLeadsToIt() {
    Field<Integer> first = form.field(3).check(Rules.between(1, 9));
    Field<Integer> second = form.field(3);
    var current = new SimpleObjectProperty<>(first);
    show(
        model,
        bind ->
            bind.with(field)
                .twoWay(
                    TextField::textProperty,
                    vm -> PropertyPath.of(current, it -> it, 0),
                    Converters.integer().asInteger())
                .errorIn(message),
        field,
        message);
    Fx.type(field, "x");
    assertThat(submit()).isFalse();
    Fx.type(field, "12");
    assertThat(message.getText()).isEqualTo("Enter a value from 1 to 9.");
    Fx.run(() -> current.set(second));
    assertThat(message.isVisible()).isFalse();
    Fx.type(field, "x");
    assertThat(second.valid().get()).isFalse();
  }

  @Test
  void localeThatIsSetOnAnotherThreadReachesTheControlsOnTheUiThread() {
    showCount(null);
    submit();
    locale.set(Locale.GERMANY);
    assertThat(Fx.get(message::getText)).isNotEqualTo("This is required.").isNotEmpty();
  }
}
