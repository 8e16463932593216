package dev.buckler.view.list;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.view.Fx;
import dev.buckler.view.template.Cells;
import dev.buckler.viewmodel.convert.Converters;
import dev.buckler.viewmodel.convert.TwoWayConverter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class TableTest extends ListFixture {
  record Product(String name, BigDecimal price) {
    Product renamed(String other) {
      return new Product(other, price);
    }
  }

  private final TableView<Person> table = new TableView<>();
  private final TableColumn<Person, Person> name = new TableColumn<>("Name");
  private final TableColumn<Person, Person> age = new TableColumn<>("Age");
  private final Directory<Person> model = Directory.of(Person.named("Zoe", "Émile", "ada"));

  private void showPeople() {
    show(
        model,
        table,
        bind ->
            bind.items(table, vm -> vm.items)
                .column(name, Column.editable(person -> person.name))
                .column(age, Column.editable(person -> person.age, Converters.integer()))
                .selected(vm -> vm.selected)
                .onSelect(vm -> vm.note));
  }

  private static TextField editor(Node table) {
    Fx.pulse();
    return Fx.get(() -> (TextField) table.lookup(".cell-editor"));
  }

  @Test
  void headerSortsTheRowsForTheLocaleAndLeavesTheModelAlone() {
    showPeople();
    Fx.click(cells(table).get(0));
    Fx.click(table.lookup(".column-header.table-column .label"));
    assertThat(rows(table)).containsExactly("ada|40", "Émile|40", "Zoe|40");
    assertThat(selectedRows(table)).containsExactly("Zoe|40");
    act(() -> model.items.add(new Person("Bo")));
    act(() -> name.setSortType(TableColumn.SortType.DESCENDING));
    assertThat(rows(table)).containsExactly("Zoe|40", "Émile|40", "Bo|40", "ada|40");
    act(table.getSortOrder()::clear);
    assertThat(rows(table)).containsExactly("Zoe|40", "Émile|40", "ada|40", "Bo|40");
    assertThat(model.ran).hasSize(1);
  }

  @Test
  void formattedColumnSortsByValueFromTheStartAndFollowsTheLocale() {
    var products = new TableView<Product>();
    var price = new TableColumn<Product, Product>("Price");
    price.setPrefWidth(200);
    products.getColumns().add(price);
    products.getSortOrder().add(price);
    var shown =
        Directory.of(
            List.of(
                new Product("a", new BigDecimal("1000")),
                new Product("b", null),
                new Product("c", new BigDecimal("9.5"))));
    show(
        shown,
        products,
        bind ->
            bind.items(products, vm -> vm.items)
                .column(price, Column.of(Product::price, Converters.decimal(2)))
                .column(new TableColumn<>("Name"), Column.template(Cells.text(Product::name))));
    assertThat(rows(products)).containsExactly("b", "9.50|c", "1,000.00|a");
    act(() -> locale.set(Locale.GERMANY));
    assertThat(rows(products)).endsWith("1.000,00|a");
    assertThat(products.getColumns().get(1).isSortable()).isFalse();
  }

  @Test
  void secondColumnBreaksTheTiesOfTheFirst() {
    model.items.get(1).age.set(7);
    showPeople();
    act(() -> age.setSortType(TableColumn.SortType.DESCENDING));
    act(() -> table.getSortOrder().addAll(List.of(age, name)));
    act(() -> model.items.add(0, new Person("Bo")));
    assertThat(rows(table)).containsExactly("ada|40", "Bo|40", "Zoe|40", "Émile|7");
  }

  @Test
  void sortingReadsEachValueOnce() {
    model.items.setAll(Person.numbered(5_000));
    var reads = new AtomicInteger();
    Column<Person> counting =
        Column.of(
            person -> {
              reads.incrementAndGet();
              return person.name.get();
            });
    show(model, table, bind -> bind.items(table, vm -> vm.items).column(name, counting));
    Fx.run(
        () -> {
          reads.set(0);
          table.getSortOrder().add(name);
          assertThat(reads).hasValue(5_000);
        });
  }

  @Test
  void keyboardAloneEditsARow() {
    showPeople();
    act(() -> model.selected.set(model.items.get(1)));
    act(table::requestFocus);
    Fx.press(KeyCode.F2);
    Fx.type(editor(table), "Emil");
    Fx.press(KeyCode.TAB);
    Fx.type(editor(table), "52");
    Fx.press(KeyCode.ENTER);
    assertThat(rows(table)).containsExactly("Zoe|40", "Emil|52", "ada|40");
    assertThat(model.items.get(1).age.get()).isEqualTo(52);
    assertThat(table.isFocused()).isTrue();
  }

  @Test
  void unreadableTextIsMarkedAndNeverReachesTheModel() {
    showPeople();
    act(() -> table.edit(0, age));
    Fx.type(editor(table), "12abc");
    Fx.press(KeyCode.ENTER);
    assertThat(editor(table).getPseudoClassStates())
        .contains(PseudoClass.getPseudoClass("invalid"));
    assertThat(editor(table).getTooltip().getText()).isNotBlank();
    Fx.type(editor(table), "12");
    Fx.press(KeyCode.ESCAPE);
    assertThat(editor(table)).isNull();
    assertThat(rows(table)).startsWith("Zoe|40");
  }

  @Test
  void editThatIsLeftOrInterruptedGoesToItsOwnRow() {
    showPeople();
    act(() -> table.edit(0, name));
    Fx.type(editor(table), "Zora");
    Fx.click(cells(table).get(2));
    act(() -> table.edit(1, name));
    Fx.type(editor(table), "Emil");
    act(() -> model.items.add(0, new Person("new")));
    Fx.pulse();
    assertThat(rows(table)).containsExactly("new|40", "Zora|40", "Emil|40", "ada|40");
  }

  @Test
  void editingAnImmutableRowSavesACopy() {
    var products = new TableView<Product>();
    var title = new TableColumn<Product, Product>("Name");
    var shown = Directory.of(List.of(new Product("Lamp", BigDecimal.ONE)));
    var trimmed = TwoWayConverter.<String, String>of(text -> text, String::strip);
    show(
        shown,
        products,
        bind ->
            bind.items(products, vm -> vm.items)
                .column(
                    title,
                    Column.editable(
                        Product::name, trimmed, Product::renamed, bind.command(vm -> vm.note))));
    var allowed = new SimpleBooleanProperty(true);
    act(() -> shown.note.when(allowed));
    act(() -> products.edit(0, title));
    Fx.type(editor(products), " Desk ");
    act(() -> allowed.set(false));
    Fx.press(KeyCode.ENTER);
    assertThat(editor(products).getAccessibleHelp()).isEqualTo("This cannot be saved right now.");
    act(() -> allowed.set(true));
    Fx.press(KeyCode.ENTER);
    assertThat(shown.ran).containsExactly(new Product("Desk", BigDecimal.ONE));
  }

  @Test
  void rowsThatAreOffScreenOrDroppedKeepNoListeners() {
    model.items.setAll(Person.numbered(1_000));
    showPeople();
    act(() -> table.scrollTo(500));
    act(table::refresh);
    act(() -> table.scrollTo(800));
    assertThat(model.items.stream().mapToInt(person -> person.name.listeners).sum())
        .isEqualTo(cells(table).size());
    assertThat(model.items.subList(0, 799)).allMatch(person -> person.name.listeners == 0);
  }
}
