package dev.buckler.view.list;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.view.Binder;
import dev.buckler.view.Fx;
import dev.buckler.view.View;
import dev.buckler.view.template.Cells;
import dev.buckler.view.template.Selector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javafx.beans.Observable;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.util.Subscription;
import org.junit.jupiter.api.Test;

class CellReuseTest extends ListFixture {
  private final ListView<Person> list = new ListView<>();

  private Directory<Person> showPeople(int count, View<? super Person> cell) {
    var model = Directory.of(Person.numbered(count));
    show(model, list, bind -> bind.items(list, vm -> vm.items).template(cell));
    return model;
  }

  private static Node form(Binder<Person> bind) {
    var tick = new CheckBox();
    var name = new TextField();
    var row = new HBox(tick, name);
    bind.with(tick).twoWay(CheckBox::selectedProperty, person -> person.active);
    bind.with(name).twoWay(TextField::textProperty, person -> person.name);
    bind.with(row)
        .styleClass("inactive", person -> person.active.not())
        .trigger(person -> person.active.not(), Node::opacityProperty, 0.5);
    return row;
  }

  @Test
  void itemWithNoTemplateShowsItsToString() {
    show(Directory.of(Person.named("Ada", "Bo")), list, bind -> bind.items(list, vm -> vm.items));
    assertThat(rows(list)).containsExactly("Ada", "Bo");
  }

  @Test
  void reusedCellShowsNothingOfItsPreviousItem() {
    var model = showPeople(500, CellReuseTest::form);
    act(() -> model.items.subList(0, 100).forEach(person -> person.active.set(false)));
    assertThat(cells(list).get(0).getGraphic().getOpacity()).isEqualTo(0.5);
    act(() -> list.scrollTo(200));
    assertThat(cells(list))
        .isNotEmpty()
        .allSatisfy(
            cell -> {
              Node row = cell.getGraphic();
              assertThat(((TextField) row.lookup("TextField")).getText())
                  .isEqualTo("p" + cell.getIndex());
              assertThat(((CheckBox) row.lookup("CheckBox")).isSelected()).isTrue();
              assertThat(row.getStyleClass()).doesNotContain("inactive");
              assertThat(row.getOpacity()).isEqualTo(1);
            });
  }

  @Test
  void editingAReusedCellChangesOnlyItsCurrentItem() {
    var model = showPeople(500, CellReuseTest::form);
    act(() -> list.scrollTo(200));
    Fx.click(cells(list).get(1).lookup("CheckBox"));
    assertThat(model.items)
        .filteredOn(person -> !person.active.get())
        .map(Person::toString)
        .containsExactly("p201");
    assertThat(model.items)
        .map(Person::toString)
        .isEqualTo(Person.numbered(500).stream().map(Person::toString).toList());
  }

  @Test
  void reusedCellWhoseNewItemNeedsAnotherTemplateGetsThatTemplate() {
    showPeople(
        500,
        Selector.of(Person.class)
            .when(person -> person.name.get().endsWith("1"), prefixed("one "))
            .otherwise(NAME));
    act(() -> list.scrollTo(209));
    assertThat(rows(list)).startsWith("p209", "p210", "one p211", "p212");
  }

  @Test
  void itemWhoseStateChangesMovesToTheTemplateThatNowFits() {
    var model =
        showPeople(
            2,
            Selector.of(Person.class)
                .whenever(person -> person.active, NAME)
                .otherwise(prefixed("away ")));
    act(() -> model.items.get(1).active.set(false));
    assertThat(rows(list)).containsExactly("p0", "away p1");
    model.items.get(1).active.set(true);
    Fx.await(() -> textOf(list).contains("p1") && !textOf(list).contains("away"));
  }

  @Test
  void numberOfCellsKeptDependsOnTheViewportNotOnHowFarTheUserHasScrolled() {
    var numbers = new ListView<Integer>();
    var evenBuilds = new AtomicInteger();
    View<Integer> even =
        bind -> {
          evenBuilds.incrementAndGet();
          return ListFixture.<Integer>prefixed("even ").build(bind);
        };
    View<Integer> cell =
        Selector.of(Integer.class).when(n -> n % 2 == 0, even).otherwise(counted(prefixed("odd ")));
    show(
        Directory.of(IntStream.range(0, 1_000_000).boxed().toList()),
        numbers,
        bind -> bind.items(numbers, vm -> vm.items).template(cell));
    int viewport = cells(numbers).size();
    act(
        () -> {
          for (int row = 0; row < 1_000_000; row += 49_999) {
            numbers.scrollTo(row);
            numbers.layout();
          }
          numbers.scrollTo(999_999);
        });
    assertThat(rows(numbers)).endsWith("even 999998", "odd 999999");
    assertThat(builds.get()).isBetween(1, 2 * viewport);
    assertThat(evenBuilds.get()).isBetween(1, 2 * viewport);
  }

  @Test
  void reusingACellCallsNoBuild() {
    showPeople(5_000, counted(NAME));
    act(() -> list.scrollTo(100));
    builds.set(0);
    act(() -> list.scrollTo(3_000));
    assertThat(rows(list)).startsWith("p3000");
    assertThat(builds).hasValue(0);
  }

  @Test
  void templateIsTheCellsGraphicWithNoWrapper() {
    showPeople(1, Selector.of(Person.class).otherwise(NAME));
    assertThat(cells(list).get(0).getGraphic()).isInstanceOf(Label.class);
  }

  @Test
  void changingOneItemUpdatesOneCell() {
    List<String> shown = new ArrayList<>();
    var model =
        showPeople(
            10,
            bind -> {
              bind.forEachModel(
                  person -> {
                    shown.add(person.toString());
                    return Subscription.EMPTY;
                  });
              return NAME.build(bind);
            });
    shown.clear();
    act(() -> model.items.set(3, new Person("new")));
    assertThat(shown).containsExactly("new");
    assertThat(rows(list).get(3)).isEqualTo("new");
  }

  @Test
  void listenersOnItemsThatAreOffScreenAreGone() {
    var model = showPeople(1_000, NAME);
    act(() -> list.scrollTo(500));
    act(() -> list.setMaxHeight(100));
    List<Integer> onScreen = cells(list).stream().map(IndexedCell::getIndex).toList();
    assertThat(IntStream.range(0, 1_000).filter(i -> model.items.get(i).name.listeners > 0))
        .containsExactlyElementsOf(onScreen);
    act(mounted::close);
    assertThat(model.items).allMatch(person -> person.name.listeners == 0);
  }

  @Test
  void equalItemThatIsAnotherObjectIsBoundAnew() {
    var lists = new ListView<List<String>>();
    ObservableList<String> first = FXCollections.observableArrayList("a");
    ObservableList<String> second = FXCollections.observableArrayList("a");
    var model = Directory.<List<String>>of(List.of(first));
    View<List<String>> cell =
        bind -> {
          var pane = new HBox();
          bind.items(pane, words -> words);
          return pane;
        };
    show(model, lists, bind -> bind.items(lists, vm -> vm.items).template(cell));
    act(() -> model.items.set(0, second));
    act(() -> second.add("b"));
    assertThat(rows(lists)).containsExactly("a|b");
  }

  @Test
  void nullItemIsABlankRow() {
    show(
        Directory.of(Arrays.asList(new Person("Ada"), null)),
        list,
        bind -> bind.items(list, vm -> vm.items).template(NAME));
    assertThat(rows(list)).containsExactly("Ada", "");
  }

  @Test
  void itemThatTheListSaysHasChangedIsReadAgain() {
    ObservableList<Person> people =
        FXCollections.observableArrayList(person -> new Observable[] {person.name});
    people.addAll(Person.named("Ada", "Bo"));
    show(new Directory<>(people), list, bind -> bind.items(list, vm -> vm.items));
    act(() -> people.get(1).name.set("Bea"));
    assertThat(rows(list)).containsExactly("Ada", "Bea");
  }

  @Test
  void templateThatThrowsIsReportedOnceAndShowsAnErrorCell() {
    View<Person> broken =
        bind -> {
          throw new IllegalStateException("no layout");
        };
    showPeople(
        300,
        Selector.of(Person.class).when(p -> p.name.get().endsWith("1"), broken).otherwise(NAME));
    act(() -> list.scrollTo(100));
    assertThat(rows(list)).startsWith("p100", "This item cannot be shown", "p102");
    assertThat(takeFailures())
        .containsExactly(
            "ListView in a view of ListFixture, showing a view of CellReuseTest: no layout");
  }

  @Test
  void selectorsTestThatThrowsSpoilsOnlyItsItemsCell() {
    showPeople(
        3,
        Selector.of(Person.class)
            .when(
                p ->
                    Optional.of(p.name.get())
                        .filter(name -> !name.equals("p1"))
                        .orElseThrow()
                        .isEmpty(),
                NAME)
            .otherwise(NAME));
    assertThat(rows(list)).containsExactly("p0", "This item cannot be shown", "p2");
    assertThat(takeFailures())
        .containsExactly("ListView in a view of ListFixture, showing an item: No value present");
  }

  @Test
  void bindingThatThrowsForSomeItemsSpoilsOnlyTheirCells() {
    showPeople(
        300,
        Cells.text(
            person -> {
              if (person.name.get().endsWith("1")) {
                throw new IllegalStateException("no salary");
              }
              return person.toString();
            }));
    act(() -> list.scrollTo(100));
    assertThat(rows(list)).startsWith("p100", "This item cannot be shown", "p102");
    assertThat(takeFailures()).singleElement().asString().endsWith("no salary");
  }
}
