package dev.buckler.checks.manual;

import dev.buckler.view.Behavior;
import dev.buckler.view.Binder;
import dev.buckler.view.Mounted;
import dev.buckler.view.View;
import dev.buckler.view.Views;
import dev.buckler.viewmodel.PropertyPath;
import dev.buckler.viewmodel.ViewModel;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.convert.Converter;
import dev.buckler.viewmodel.convert.Converters;
import dev.buckler.viewmodel.convert.TwoWayConverter;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;

/** The examples of the manual's page on bindings. */
final class BindingExamples {
  record Address(StringProperty city) {}

  static final class Order extends ViewModel {
    final StringProperty customer = new SimpleStringProperty("");
    final IntegerProperty quantity = new SimpleIntegerProperty(1);
    final BooleanProperty urgent = new SimpleBooleanProperty();
    final ObjectProperty<Address> address = new SimpleObjectProperty<>();
    final Command<Void> reset = command(() -> quantity.set(1));
  }

  static final class OrderView implements View<Order> {
    @Override
    public Node build(Binder<Order> bind) {
      var customer = new Label();
      var quantity = new TextField();
      var reset = new Button("Reset");
      bind.with(customer)
          .oneWay(Label::textProperty, vm -> vm.customer)
          .styleClass("urgent", vm -> vm.urgent);
      bind.with(quantity).twoWay(TextField::textProperty, vm -> vm.quantity, Converters.integer());
      bind.with(reset).click(vm -> vm.reset);
      return new VBox(customer, quantity, reset);
    }
  }

  void paths(Binder<Order> bind, Label label, TextField field) {
    bind.with(label)
        .oneWay(Label::textProperty, vm -> vm.address.flatMap(Address::city).orElse("No address"));
    bind.with(field)
        .twoWay(TextField::textProperty, vm -> PropertyPath.of(vm.address, Address::city, ""));
  }

  List<Converter<?, String>> converters() {
    Converter<LocalDate, String> month =
        Converters.date("MMMM yyyy").then(Converters.upperCase()).orElse("Never");
    TwoWayConverter<UUID, String> id = TwoWayConverter.of(UUID::toString, UUID::fromString);
    return List.of(month, id);
  }

  void behaviour(Binder<Order> bind, TextField field) {
    Behavior<TextInputControl> selectOnFocus =
        control -> control.focusedProperty().subscribe(focused -> control.selectAll());
    bind.with(field).behavior(selectOnFocus);
  }

  void mount(BorderPane pane, Order order) {
    Mounted mounted = Views.mount(new OrderView(), order);
    pane.setCenter(mounted.node());
    mounted.close();
  }
}
