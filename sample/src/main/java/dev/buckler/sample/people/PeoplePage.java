package dev.buckler.sample.people;

import dev.buckler.sample.Texts;
import dev.buckler.sample.data.Department;
import dev.buckler.sample.data.Person;
import dev.buckler.sample.saving.SaverBanner;
import dev.buckler.sample.status.ListStatusView;
import dev.buckler.view.Binder;
import dev.buckler.view.Bound;
import dev.buckler.view.Layout;
import dev.buckler.view.Page;
import dev.buckler.view.View;
import dev.buckler.view.template.Cells;
import dev.buckler.viewmodel.convert.Converters;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;

@Page
@Layout("PeoplePage.fxml")
final class PeoplePage implements View<PeopleViewModel> {
  @Override
  public Node build(Binder<PeopleViewModel> bind) {
    var ui = new PeoplePageLayout(bind); // generated from the FXML
    bind.with(ui.search()).twoWay(TextField::textProperty, vm -> vm.query);
    bind.items(ui.department(), vm -> FXCollections.observableArrayList(Department.values()))
        .template(Cells.text(Texts.labels(Department.class)))
        .selected(vm -> vm.department);
    bind.with(ui.add()).click(vm -> vm.add);

    bind.items(ui.list(), vm -> vm.people)
        .template(PersonCell.BY_ROLE)
        .groups(Person::initial, Cells.text(letter -> letter))
        .empty(empty -> empty.include(new ListStatusView(), vm -> vm.status))
        .selectedItems(vm -> vm.selected)
        .onActivate(vm -> vm.open)
        .contextMenu(
            menu -> {
              titled(menu.add(new MenuItem(), vm -> vm.open), "action.open");
              titled(menu.add(new MenuItem(), vm -> vm.openWindow), "action.openWindow");
              titled(menu.add(new MenuItem(), vm -> vm.copyEmail), "action.copyEmail");
            });

    bind.with(ui.summary()).oneWay(Label::textProperty, vm -> vm.summary, Converters.phrase());
    bind.with(ui.move()).click(vm -> vm.move);
    bind.with(ui.delete()).click(vm -> vm.delete);
    bind.shortcut(KeyCombination.valueOf("Shortcut+N"), vm -> vm.add);
    ui.root().getChildren().add(0, bind.include(new SaverBanner(), vm -> vm.saver));
    return ui.root();
  }

  private static void titled(Bound<Person, MenuItem> entry, String key) {
    entry.once(MenuItem::textProperty, person -> Texts.get(key), Converters.phrase());
  }
}
