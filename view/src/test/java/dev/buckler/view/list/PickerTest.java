package dev.buckler.view.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.view.Fx;
import dev.buckler.view.View;
import dev.buckler.view.Views;
import dev.buckler.view.template.Cells;
import dev.buckler.viewmodel.convert.Converter;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PickerTest extends ListFixture {
  private final ComboBox<String> picker = new ComboBox<>();
  private final Directory<String> model = Directory.of(List.of("a", "b", "c"));

  private void showPicker() {
    picker.setPromptText("Any");
    show(
        model,
        picker,
        bind ->
            bind.items(picker, vm -> vm.items)
                .template(prefixed("#"))
                .selected(vm -> vm.selected)
                .onSelect(vm -> vm.note));
  }

  private Node popup() {
    act(picker::show);
    return ((ComboBoxListViewSkin<?>) picker.getSkin()).getPopupContent();
  }

  @Test
  void buttonAndPopupUseTheTemplate() {
    showPicker();
    assertThat(read(picker)).isEqualTo("Any");
    act(() -> model.selected.set("b"));
    assertThat(read(picker)).isEqualTo("#b");
    assertThat(rows(popup())).containsExactly("#a", "#b", "#c");
    act(() -> model.selected.set(null));
    assertThat(read(picker)).isEqualTo("Any");
    assertThat(model.ran).isEmpty();
  }

  @Test
  void labelInTheButtonHasTheColourOfTheButtonsOwnText() {
    model.selected.set("a");
    showPicker();
    var label = (Label) picker.getButtonCell().getGraphic();
    assertThat(label.getTextFill()).isEqualTo(picker.getButtonCell().getTextFill());
  }

  @Test
  void longPickerDoesNotShowEveryItemToFindItsWidth() {
    model.items.setAll(IntStream.range(0, 10_000).mapToObj(Integer::toString).toList());
    Set<String> shown = new HashSet<>();
    View<String> noting =
        Cells.text(
            item -> {
              shown.add(item);
              return item;
            });
    show(model, picker, bind -> bind.items(picker, vm -> vm.items).template(noting));
    assertThat(shown).hasSizeBetween(1, 500);
  }

  @Test
  void choosingByMouseOrKeyRunsTheCommandOnce() {
    showPicker();
    Fx.click(cells(popup()).get(1));
    act(picker::requestFocus);
    Fx.press(KeyCode.DOWN);
    assertThat(model.ran).containsExactly("b", "c");
    assertThat(model.selected.get()).isEqualTo("c");
  }

  @Test
  void valueSurvivesItemsThatArriveLateOrAreReplaced() {
    model.items.clear();
    model.selected.set("b");
    showPicker();
    assertThat(read(picker)).isEqualTo("#b");
    for (List<String> items :
        List.of(List.of("a", "b"), List.of("b", "x", "y"), List.of("z"), List.<String>of())) {
      act(() -> model.items.setAll(items));
      assertThat(read(picker)).isEqualTo("#b");
      assertThat(picker.getSelectionModel().getSelectedIndex()).isEqualTo(items.indexOf("b"));
    }
    assertThat(model.selected.get()).isEqualTo("b");
    assertThat(model.ran).isEmpty();
  }

  @Test
  void valueThatIsBoundTwoWayIsNotEditedByAChangeOfItems() {
    model.selected.set("b");
    List<String> written = new ArrayList<>();
    model.selected.subscribe((before, now) -> written.add(now));
    show(
        model,
        picker,
        bind -> {
          bind.items(picker, vm -> vm.items);
          bind.with(picker).twoWay(ComboBox::valueProperty, vm -> vm.selected);
        });
    act(() -> model.items.remove("b"));
    act(() -> model.items.setAll("x", "y", "b"));
    assertThat(read(picker)).isEqualTo("b");
    act(mounted::close);
    assertThat(written).isEmpty();
  }

  @Test
  void nullItemReadsAsThePromptAndClearsTheSelection() {
    model.items.add(0, null);
    model.selected.set("a");
    showPicker();
    Node popup = popup();
    assertThat(rows(popup)).startsWith("Any", "#a");
    Fx.click(cells(popup).get(0));
    assertThat(model.selected.get()).isNull();
    assertThat(read(picker)).isEqualTo("Any");
  }

  @Test
  void typedTextSurvivesSuggestionsThatFollowIt() {
    picker.setEditable(true);
    model.selected.set("a");
    showPicker();
    Fx.type(picker.getEditor(), "be");
    act(() -> model.items.setAll("bee", "beet"));
    assertThat(picker.getEditor().getText()).isEqualTo("be");
  }

  @Test
  void comboBoxRefusesMultipleSelection() {
    assertThatThrownBy(
            () ->
                Fx.run(
                    () ->
                        Views.mount(
                            bind -> {
                              bind.items(picker, vm -> vm.items).selectedItems(vm -> vm.chosen);
                              return picker;
                            },
                            model)))
        .hasMessage("This control holds one item, so it cannot select several");
  }

  @Test
  void choiceBoxShowsTextInTheLocaleAndFollowsItsItem() {
    var box = new ChoiceBox<Integer>();
    var numbers = Directory.of(List.of(1_000, 2_000));
    numbers.selected.set(2_000);
    show(
        numbers,
        box,
        bind ->
            bind.items(box, vm -> vm.items)
                .text(
                    Converter.localized(
                        language -> number -> NumberFormat.getInstance(language).format(number)))
                .selected(vm -> vm.selected)
                .onSelect(vm -> vm.note));
    act(() -> numbers.items.add(0, 5));
    assertThat(read(box)).isEqualTo("2,000");
    act(() -> locale.set(Locale.GERMANY));
    assertThat(read(box)).isEqualTo("2.000");
    act(() -> box.getSelectionModel().select(0));
    assertThat(numbers.selected.get()).isEqualTo(5);
    assertThat(numbers.ran).containsExactly(5);
  }
}
