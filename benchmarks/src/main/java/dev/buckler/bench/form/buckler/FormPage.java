package dev.buckler.bench.form.buckler;

import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.Page;
import dev.buckler.view.View;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;

@Page
@Layout("/dev/buckler/bench/form/Form.fxml")
public final class FormPage implements View<FormViewModel> {
  @Override
  public Node build(Binder<FormViewModel> bind) {
    var ui = new FormPageLayout(bind);
    bind.with(ui.heading()).oneWay(Label::textProperty, vm -> vm.profile.heading);
    bind.with(ui.firstName()).twoWay(TextField::textProperty, vm -> vm.profile.firstName);
    bind.with(ui.lastName()).twoWay(TextField::textProperty, vm -> vm.profile.lastName);
    bind.with(ui.nickname()).twoWay(TextField::textProperty, vm -> vm.profile.nickname);
    bind.with(ui.jobTitle()).twoWay(TextField::textProperty, vm -> vm.profile.jobTitle);
    bind.with(ui.team()).twoWay(TextField::textProperty, vm -> vm.profile.team);
    bind.with(ui.manager()).twoWay(TextField::textProperty, vm -> vm.profile.manager);
    bind.with(ui.email()).twoWay(TextField::textProperty, vm -> vm.profile.email);
    bind.with(ui.phone()).twoWay(TextField::textProperty, vm -> vm.profile.phone);
    bind.with(ui.mobile()).twoWay(TextField::textProperty, vm -> vm.profile.mobile);
    bind.with(ui.street()).twoWay(TextField::textProperty, vm -> vm.profile.street);
    bind.with(ui.postcode()).twoWay(TextField::textProperty, vm -> vm.profile.postcode);
    bind.with(ui.city()).twoWay(TextField::textProperty, vm -> vm.profile.city);
    bind.with(ui.country()).twoWay(TextField::textProperty, vm -> vm.profile.country);
    bind.with(ui.building()).twoWay(TextField::textProperty, vm -> vm.profile.building);
    bind.with(ui.desk()).twoWay(TextField::textProperty, vm -> vm.profile.desk);
    bind.items(ui.<String>office(), vm -> vm.profile.offices).selected(vm -> vm.profile.office);
    bind.with(ui.active()).twoWay(CheckBox::selectedProperty, vm -> vm.profile.active);
    bind.with(ui.remote()).twoWay(CheckBox::selectedProperty, vm -> vm.profile.remote);
    bind.with(ui.mentor()).twoWay(CheckBox::selectedProperty, vm -> vm.profile.mentor);
    bind.with(ui.firstAider()).twoWay(CheckBox::selectedProperty, vm -> vm.profile.firstAider);
    bind.with(ui.workload()).twoWay(Slider::valueProperty, vm -> vm.profile.workload);
    bind.with(ui.travel()).twoWay(Slider::valueProperty, vm -> vm.profile.travel);
    bind.with(ui.status()).oneWay(Label::textProperty, vm -> vm.profile.status);
    bind.with(ui.progress()).oneWay(ProgressBar::progressProperty, vm -> vm.profile.progress);
    bind.with(ui.save()).click(vm -> vm.save);
    bind.with(ui.clear()).click(vm -> vm.clear);
    bind.with(ui.retire()).click(vm -> vm.retire);
    return ui.root();
  }
}
