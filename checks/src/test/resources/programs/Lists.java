import static dev.buckler.viewmodel.convert.Converters.*;

import dev.buckler.view.*;
import dev.buckler.view.list.*;
import dev.buckler.view.template.*;
import dev.buckler.viewmodel.command.*;
import java.math.BigDecimal;
import java.util.List;
import javafx.beans.property.*;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.*;
import javafx.scene.layout.Pane;

class Lists implements View<Lists.Model> {
  sealed interface Staff {
    String name();

    List<Staff> reports();
  }

  record Admin(String name, List<Staff> reports) implements Staff {}

  record Clerk(String name, List<Staff> reports) implements Staff {}

  record Product(StringProperty title, BigDecimal price, List<Product> parts) {}

  static final class Model {
    ObservableList<Staff> staff;
    ObservableList<Admin> admins;
    ObservableList<Product> products;
    ObjectProperty<Staff> person;
    ObjectProperty<Admin> admin;
    ObjectProperty<Product> product;
    BooleanProperty busy;
    Command<Staff> open;
    Command<Admin> demote;
    Command<Product> buy;
    Command<List<Staff>> mail;
    Command<Void> more;
  }

  ListView<Staff> list;
  ComboBox<Staff> picker;
  ChoiceBox<Staff> choice;
  TableView<Product> table;
  TreeView<Staff> tree;
  TabPane tabs;
  Pane pane;
  Button button;
  MenuItem entry;
  View<Staff> staffCell;
  View<Admin> adminCell;
  View<Clerk> clerkCell;
  View<Product> productCell;
  View<String> heading;
  TemplateKey<Staff> staffKey;
  TemplateKey<Product> productKey;

  @Override
  public Node build(Binder<Model> bind) {
    bind.items(list, vm -> vm.admins); // wrong: vm.admins => vm.products
    var people = bind.items(list, vm -> vm.staff);
    people.template(staffCell); // wrong: staffCell => productCell
    people.template(staffCell); // wrong: staffCell => adminCell
    people.template(staffKey); // wrong: staffKey => productKey
    people.groups(Staff::name, heading); // wrong: heading => productCell
    people.selected(vm -> vm.person); // wrong: vm.person => vm.admin
    people.selectedItems(vm -> vm.staff); // wrong: vm.staff => vm.admins
    people.onSelect(vm -> vm.open); // wrong: vm.open => vm.demote
    people.onActivate(vm -> vm.open); // wrong: vm.open => vm.buy
    people.onMultiSelect(vm -> vm.mail); // wrong: vm.mail => vm.open
    people.onNearEnd(vm -> vm.more); // wrong: vm.more => vm.open
    people.contextMenu(menu -> menu.add(entry, vm -> vm.open)); // wrong: vm.open => vm.buy
    bind.items(picker, vm -> vm.staff).selected(vm -> vm.person); // wrong: vm.person => vm.product
    bind.items(choice, vm -> vm.staff).text(Staff::name); // wrong: text(Staff::name) => template(staffCell)
    bind.items(tree, vm -> vm.staff, Staff::reports); // wrong: Staff::reports => Product::parts
    bind.items(tabs, vm -> vm.staff).onClose(vm -> vm.open); // wrong: vm.open => vm.buy
    bind.items(pane, vm -> vm.products).template(productCell); // wrong: productCell => staffCell
    bind.content(pane, vm -> vm.product).template(productCell); // wrong: productCell => staffCell

    var catalogue = bind.items(table, vm -> vm.products);
    catalogue.column(new TableColumn<>(), Column.of(Product::price)); // wrong: Product::price => Staff::name
    catalogue.column(new TableColumn<>(), Column.of(Product::price, decimal())); // wrong: decimal() => upperCase()
    catalogue.column(new TableColumn<>(), Column.editable(Product::title)); // wrong: title => price
    catalogue.column(new TableColumn<>(), Column.template(productCell)); // wrong: productCell => staffCell
    catalogue.column(new TableColumn<>(), Column.of(Product::price)); // wrong: TableColumn => TreeTableColumn
    catalogue.selected(vm -> vm.product); // wrong: vm.product => vm.person

    Command<Staff> open = bind.command(vm -> vm.open);
    Command<Admin> demote = bind.command(vm -> vm.demote);
    people.template((Binder<Staff> cell) -> {
      cell.with(button).clickWithModel(open); // wrong: open => demote
      return button;
    });
    bind.with(button).trigger(vm -> vm.busy, Button::textProperty, "Wait"); // wrong: "Wait" => 7

    Templates.none().with(staffKey, staffCell); // wrong: staffCell => adminCell
    Templates.none().with(Admin.class, staffCell); // wrong: staffCell => clerkCell
    Selector.of(Staff.class).type(Admin.class, adminCell); // wrong: adminCell => clerkCell
    Selector.of(Staff.class).type(Admin.class, adminCell); // wrong: Admin.class, adminCell => Product.class, productCell
    people.template(Selector.of(Staff.class).otherwise(staffCell)); // wrong: .otherwise(staffCell) =>
    Selector.of(Staff.class).type(Admin.class, adminCell).type(Clerk.class, clerkCell).exhaustive(); // wrong: .type(Clerk.class, clerkCell) =>
    return pane;
  }
}
