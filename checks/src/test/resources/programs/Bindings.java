import static dev.buckler.viewmodel.convert.Converters.*;

import dev.buckler.view.*;
import dev.buckler.viewmodel.*;
import dev.buckler.viewmodel.command.*;
import dev.buckler.viewmodel.form.*;
import dev.buckler.viewmodel.message.*;
import java.time.*;
import javafx.beans.property.*;
import javafx.scene.Node;
import javafx.scene.control.*;
import javafx.scene.input.KeyCombination;

class Bindings implements View<Bindings.Model> {
  static final class Model extends ViewModel {
    StringProperty name;
    ReadOnlyStringProperty id;
    IntegerProperty age;
    BooleanProperty active;
    ObjectProperty<LocalDate> born;
    ObjectProperty<DayOfWeek> day;
    ObjectProperty<Model> boss;
    Field<Integer> count;
    Command<Void> save;
    Command<String> greet;

    void wire(Messenger messenger) {
      count.check(Rules.between(1, 9)); // wrong: between(1, 9) => email()
      greet = command(name::set); // wrong: name::set => active::set
      greet.run("Ada"); // wrong: "Ada" => 7
      messenger.subscribe(this, String.class, name::set); // wrong: String.class => Integer.class
    }
  }

  Label label;
  TextField field;
  RadioButton radio;
  Button button;
  KeyCombination keys;
  Behavior<TextInputControl> selectAll;
  View<String> badge;

  @Override
  public Node build(Binder<Model> bind) {
    bind.with(label).oneWay(Label::textProperty, vm -> vm.name); // wrong: vm.name => vm.age
    bind.with(label).oneWay(Label::textProperty, vm -> vm.id); // wrong: vm.id => vm.ide
    bind.with(field).oneWay(TextField::textProperty, vm -> vm.id); // wrong: (field) => (label)
    bind.with(label).oneWay(Label::opacityProperty, vm -> vm.age); // wrong: opacity => width
    bind.with(label).oneWay(Label::textProperty, vm -> vm.age, integer()); // wrong: integer() => upperCase()
    bind.with(label).oneWay(Label::textProperty, vm -> vm.name, upperCase()); // wrong: upperCase() => nonEmpty()
    bind.with(label).oneWay(Label::textProperty, vm -> vm.boss.flatMap(b -> b.name)); // wrong: b.name => b.born
    bind.with(field).twoWay(TextField::textProperty, vm -> vm.name); // wrong: vm.name => vm.id
    bind.with(field).twoWay(TextField::textProperty, vm -> vm.age, integer()); // wrong: , integer() =>
    bind.with(field).twoWay(TextField::textProperty, vm -> vm.age, integer()); // wrong: integer() => format("%d")
    bind.with(field).twoWay(TextField::textProperty, vm -> vm.born, date("d")); // wrong: date( => time(
    bind.with(field).twoWay(TextField::textProperty, vm -> vm.count, integer().asInteger()); // wrong: asInteger => asLong
    bind.with(field).twoWay(TextField::textProperty, vm -> PropertyPath.of(vm.boss, b -> b.name, "")); // wrong: b.name => b.id
    bind.with(label).once(Label::textProperty, vm -> vm.name.get()); // wrong: vm.name => vm.age
    bind.with(radio).choice(vm -> vm.day, DayOfWeek.MONDAY); // wrong: DayOfWeek.MONDAY => Month.MAY
    bind.with(button).click(vm -> vm.save); // wrong: vm.save => vm.greet
    bind.with(button).click(vm -> vm.greet, vm -> vm.name.get()); // wrong: vm.name => vm.age
    bind.with(field).behavior(selectAll); // wrong: (field) => (button)
    bind.with(label).shown(vm -> vm.active); // wrong: vm.active => vm.name
    bind.with(label).styleClass("on", vm -> vm.active); // wrong: vm.active => vm.age
    bind.shortcut(keys, vm -> vm.save); // wrong: vm.save => vm.greet
    Views.mount(badge, "Ada"); // wrong: "Ada" => 7
    return bind.include(badge, vm -> vm.name.get()); // wrong: vm.name => vm.age
  }
}
