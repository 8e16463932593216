import dev.buckler.view.*;
import dev.buckler.view.app.*;
import dev.buckler.viewmodel.dialog.*;
import dev.buckler.viewmodel.navigation.*;
import java.util.Optional;
import java.util.concurrent.CompletionStage;

class Navigation {
  static final class Home extends PageViewModel<Void, Void> {}

  static final class Edit extends PageViewModel<String, Integer> {
    void save() {
      finish(7); // wrong: 7 => "seven"
    }
  }

  void navigate(Navigator navigator, Dialogs dialogs) {
    navigator.push(Edit.class, "Ada"); // wrong: "Ada" => 7
    navigator.push(Home.class); // wrong: Home => Edit
    navigator.push(Home.class); // wrong: Home => String
    navigator.pushModal(Edit.class, "Ada"); // wrong: Edit => Home
    navigator.openWindow(Edit.class, "Ada"); // wrong: "Ada" => 7
    navigator.replace(Edit.class, "Ada"); // wrong: "Ada" => 7
    navigator.reset(Home.class); // wrong: Home => Edit
    dialogs.show(Edit.class, "Ada"); // wrong: "Ada" => 7
    CompletionStage<Optional<Integer>> result = navigator.push(Edit.class, "Ada"); // wrong: Integer => String
  }

  void declare(View<Home> homePage) {
    Route.at("edit/{name}").page(Edit.class, RouteParameter.text("name")); // wrong: text => integer
    Route.at("home").page(Home.class); // wrong: Home => Edit
    App.builder("app", Home.class); // wrong: Home => Edit
    App.builder("app", Home.class).page(Home.class, homePage); // wrong: page(Home => page(Edit
  }
}
