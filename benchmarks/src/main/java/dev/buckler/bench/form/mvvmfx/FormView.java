package dev.buckler.bench.form.mvvmfx;

import de.saxsys.mvvmfx.FxmlPath;
import de.saxsys.mvvmfx.FxmlView;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.utils.commands.Command;
import dev.buckler.bench.form.FormControls;
import javafx.scene.control.Button;

@FxmlPath("/dev/buckler/bench/form/Form.fxml")
public final class FormView extends FormControls implements FxmlView<FormViewModel> {
  @SuppressWarnings("NullAway.Init")
  @InjectViewModel
  private FormViewModel viewModel;

  public void initialize() {
    bind(viewModel.profile);
    connect(save, viewModel.save);
    connect(clear, viewModel.clear);
    connect(retire, viewModel.retire);
  }

  private static void connect(Button button, Command command) {
    button.disableProperty().bind(command.notExecutableProperty());
    button.setOnAction(event -> command.execute());
  }
}
