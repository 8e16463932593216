package dev.buckler.sample.departments;

import dev.buckler.sample.Texts;
import dev.buckler.sample.data.Department;
import dev.buckler.sample.people.PersonCell;
import dev.buckler.sample.status.ListStatusView;
import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.Page;
import dev.buckler.view.View;
import dev.buckler.view.list.Branches;
import dev.buckler.view.template.Cells;
import javafx.scene.Node;

@Page
@Layout("DepartmentsPage.fxml")
final class DepartmentsPage implements View<DepartmentsViewModel> {
  @Override
  public Node build(Binder<DepartmentsViewModel> bind) {
    var ui = new DepartmentsPageLayout(bind);
    bind.items(
            ui.tree(), vm -> vm.roots, Branches.of(Department::children).expandedWhen(any -> true))
        .template(Cells.text(Texts.labels(Department.class)))
        .selected(vm -> vm.chosen);
    bind.items(ui.members(), vm -> vm.members)
        .template(PersonCell.BY_ROLE)
        .empty(empty -> empty.include(new ListStatusView(), vm -> vm.status))
        .onActivate(vm -> vm.open);
    return ui.root();
  }
}
