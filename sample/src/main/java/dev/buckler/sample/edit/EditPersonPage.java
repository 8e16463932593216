package dev.buckler.sample.edit;

import dev.buckler.sample.Texts;
import dev.buckler.sample.data.Department;
import dev.buckler.sample.data.Role;
import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.Page;
import dev.buckler.view.View;
import dev.buckler.view.template.Cells;
import dev.buckler.viewmodel.convert.Converters;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;

@Page
@Layout("EditPersonPage.fxml")
final class EditPersonPage implements View<EditPersonViewModel> {
  @Override
  public Node build(Binder<EditPersonViewModel> bind) {
    var ui = new EditPersonPageLayout(bind);
    bind.with(ui.firstName())
        .twoWay(TextField::textProperty, vm -> vm.firstName)
        .errorIn(ui.firstNameError());
    bind.with(ui.lastName())
        .twoWay(TextField::textProperty, vm -> vm.lastName)
        .errorIn(ui.lastNameError());
    bind.with(ui.jobTitle())
        .twoWay(TextField::textProperty, vm -> vm.title)
        .errorIn(ui.jobTitleError());
    bind.items(ui.team(), vm -> FXCollections.observableList(Department.teams()))
        .template(Cells.text(Texts.labels(Department.class)))
        .selected(vm -> vm.department);
    bind.with(ui.email()).twoWay(TextField::textProperty, vm -> vm.email).errorIn(ui.emailError());
    bind.with(ui.phone()).twoWay(TextField::textProperty, vm -> vm.phone).errorIn(ui.phoneError());
    bind.with(ui.started())
        .twoWay(DatePicker::valueProperty, vm -> vm.started)
        .errorIn(ui.startedError());
    bind.with(ui.hours())
        .twoWay(TextField::textProperty, vm -> vm.hours, Converters.integer().asInteger())
        .errorIn(ui.hoursError());
    bind.with(ui.staff()).choice(vm -> vm.role, Role.STAFF).errorIn(ui.roleError());
    bind.with(ui.administrator()).choice(vm -> vm.role, Role.ADMINISTRATOR);
    bind.with(ui.active()).twoWay(CheckBox::selectedProperty, vm -> vm.active);
    bind.with(ui.notes()).twoWay(TextArea::textProperty, vm -> vm.notes).behavior(new TabMovesOn());

    bind.with(ui.save()).click(vm -> vm.save);
    bind.with(ui.revert()).click(vm -> vm.revert);
    bind.with(ui.cancel()).click(vm -> vm.cancel);
    bind.shortcut(KeyCombination.valueOf("Shortcut+S"), vm -> vm.save);
    return ui.root();
  }
}
