package dev.buckler.view.list;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.view.Fx;
import dev.buckler.view.View;
import dev.buckler.view.template.Selector;
import dev.buckler.view.template.TemplateKey;
import dev.buckler.view.template.Templates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TabPane;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;

/** Repeaters, slots and tabs. */
class PaneTest extends ListFixture {
  private final VBox pane = new VBox(new Label("design-time sample"));
  private final Directory<Person> model = Directory.of(Person.named("a", "b", "c"));

  @Test
  void repeaterAppliesAdditionsRemovalsAndMovesWithoutRebuildingTheOtherRows() {
    show(model, pane, bind -> bind.items(pane, vm -> vm.items).template(counted(NAME)));
    Node b = pane.getChildren().get(1);
    var detached = new AtomicBoolean();
    b.sceneProperty().subscribe(() -> detached.set(true));
    act(() -> model.items.add(1, new Person("x")));
    act(() -> model.items.remove(0));
    act(() -> FXCollections.reverse(model.items));
    assertThat(read(pane)).isEqualTo("c|b|x");
    act(() -> model.items.setAll(model.items.get(1), new Person("y"), model.items.get(0)));
    assertThat(read(pane)).isEqualTo("b|y|c");
    assertThat(pane.getChildren().get(0)).isSameAs(b);
    assertThat(detached).isFalse();
    assertThat(builds).hasValue(4);
  }

  @Test
  void repeaterSwapsOneRowsTemplateInPlaceAndShowsItsEmptyView() {
    show(
        model,
        pane,
        bind ->
            bind.items(pane, vm -> vm.items)
                .template(
                    Selector.of(Person.class)
                        .whenever(person -> person.active, NAME)
                        .otherwise(prefixed("-")))
                .empty(cell -> new Label("Nobody")));
    act(() -> model.items.get(1).active.set(false));
    assertThat(read(pane)).isEqualTo("a|-b|c");
    act(model.items::clear);
    assertThat(read(pane)).isEqualTo("Nobody");
  }

  @Test
  void slotsViewFollowsTheTypeOfItsContent() {
    var anything = Directory.<Object>of(List.of());
    show(
        anything,
        pane,
        bind ->
            bind.content(pane, vm -> vm.selected)
                .templates(
                    Templates.none()
                        .with(Number.class, counted(prefixed("number ")))
                        .with(Person.class, NAME))
                .empty(cell -> new Label("Nothing")));
    List<String> seen = new ArrayList<>();
    for (Object content : Arrays.asList(null, 1, 2L, new Person("Ada"), "plain", 3, null)) {
      act(() -> anything.selected.set(content));
      seen.add(read(pane));
    }
    assertThat(seen)
        .containsExactly("Nothing", "number 1", "number 2", "Ada", "plain", "number 3", "Nothing");
    assertThat(builds).hasValue(1);
  }

  @Test
  void listInsideAnExpanderInsideACellFollowsItsCellsItem() {
    var outer = new ListView<Person>();
    model.items.setAll(Person.numbered(100));
    model.items.forEach(person -> person.reports.add(new Person("of " + person)));
    View<Person> expander =
        cell -> {
          var inner = new ListView<Person>();
          inner.setPrefHeight(80);
          var titled = new TitledPane("", inner);
          cell.with(titled).oneWay(TitledPane::textProperty, person -> person.name);
          cell.items(inner, person -> person.reports).template(NAME);
          return titled;
        };
    show(model, outer, bind -> bind.items(outer, vm -> vm.items).template(expander));
    Fx.click(cells(outer.lookup(".sheet .titled-pane")).get(0));
    act(() -> outer.scrollTo(50));
    Fx.pulse();
    assertThat(rows(outer)).startsWith("of p50|p50", "of p51|p51");
    assertThat(cells(outer)).allSatisfy(cell -> assertThat(selectedRows(cell)).isEmpty());
    assertThat(model.items.get(0).reports.get(0).name.listeners).isZero();
  }

  @Test
  void reusedCellsOwnListStartsAtItsTopWithNothingSelected() {
    var inner = new ListView<Person>();
    model.items.forEach(person -> person.reports.setAll(Person.numbered(200)));
    model.selected.set(model.items.get(0));
    show(
        model,
        pane,
        bind ->
            bind.content(pane, vm -> vm.selected)
                .template(
                    cell -> {
                      cell.items(inner, person -> person.reports);
                      return inner;
                    }));
    act(() -> inner.scrollTo(100));
    Fx.click(cells(inner).get(2));
    act(() -> model.selected.set(model.items.get(1)));
    Fx.pulse();
    assertThat(rows(inner)).startsWith("p0");
    assertThat(inner.getSelectionModel().isEmpty()).isTrue();
  }

  @Test
  void templateNestsInItselfToAnyDepth() {
    var branch = new TemplateKey<Person>("branch");
    View<Person> view =
        cell -> {
          var below = new VBox();
          cell.items(below, person -> person.reports).template(branch);
          return new VBox(NAME.build(cell), below);
        };
    model.items.setAll(new Person("1", new Person("2", new Person("3", new Person("4")))));
    show(
        model,
        pane,
        bind ->
            bind.items(pane, vm -> vm.items)
                .templates(Templates.none().with(branch, view))
                .template(branch));
    assertThat(read(pane)).isEqualTo("1|2|3|4");
  }

  @Test
  void tabsAreFilledWhenFirstSelectedAndFollowTheirItems() {
    var tabs = new TabPane();
    Person b = model.items.get(1);
    model.selected.set(b);
    show(
        model,
        tabs,
        bind ->
            bind.items(tabs, vm -> vm.items)
                .template(counted(prefixed("in ")))
                .header(NAME)
                .selected(vm -> vm.selected)
                .onSelect(vm -> vm.note));
    act(() -> model.items.add(0, new Person("x")));
    act(() -> FXCollections.reverse(model.items));
    assertThat(tabs.getTabs())
        .map(tab -> textOf(tab.getGraphic()))
        .containsExactly("c", "b", "a", "x");
    assertThat(read(tabs)).contains("in b").doesNotContain("in a", "in c");
    assertThat(builds).hasValue(1);
    act(tabs::requestFocus);
    Fx.press(KeyCode.RIGHT);
    assertThat(model.selected.get()).hasToString("a");
    assertThat(model.ran).hasSize(1);
  }

  @Test
  void closingATabAsksTheModelWhichThenHearsOfTheTabThatShows() {
    var tabs = new TabPane();
    Person b = model.items.get(1);
    model.selected.set(b);
    show(
        model,
        tabs,
        bind ->
            bind.items(tabs, vm -> vm.items).selected(vm -> vm.selected).onClose(vm -> vm.note));
    Fx.click(
        tabs.lookupAll(".tab-close-button").stream()
            .filter(Node::isVisible)
            .findFirst()
            .orElseThrow());
    assertThat(model.ran).containsExactly(b);
    assertThat(tabs.getTabs()).hasSize(3);
    act(() -> model.items.remove(b));
    assertThat(model.selected.get())
        .hasToString(tabs.getSelectionModel().getSelectedItem().getText());
  }
}
