package dev.buckler.behaviour;

import static dev.buckler.testkit.By.id;
import static dev.buckler.testkit.By.styleClass;
import static dev.buckler.testkit.By.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.behaviour.Script.Home;
import dev.buckler.behaviour.Script.Lasting;
import dev.buckler.behaviour.Script.Named;
import dev.buckler.testkit.Leaks;
import dev.buckler.view.Binder;
import dev.buckler.view.page.Frame;
import dev.buckler.view.page.OwnFrame;
import dev.buckler.viewmodel.convert.Converters;
import dev.buckler.viewmodel.message.Messenger;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.text.AppLocale;
import dev.buckler.viewmodel.text.Phrase;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;

class PagesOnScreenTest extends ScreenTest {
  private void actPushes(String from, String to) {
    script.answer(from + ".act", page -> page.navigator.push(Named.class, to));
  }

  private static Node chrome(Binder<Frame> bind) {
    var back = new Button("Back");
    var title = new Label();
    title.setId("frame-title");
    var pane = new BorderPane(null, new HBox(back, title), null, null, null);
    bind.with(back).click(Frame::back);
    bind.with(title).oneWay(Label::textProperty, Frame::title, Converters.phrase());
    bind.with(pane).once(BorderPane::centerProperty, Frame::content);
    return pane;
  }

  @Test
  void aViewIsBoundBeforeItAppearsAndUnboundBeforeItIsDestroyed() {
    start();
    begin(() -> home.navigator.push(Named.class, "A"));
    user.see(id("A-input"));
    user.seeNo(id("Home-input"));
    user.press(KeyCode.ALT, KeyCode.LEFT);
    user.see(id("Home-input"));
    assertThat(script.log)
        .containsSubsequence("A.initialize", "A.bind", "A.appearing", "A.load")
        .containsSubsequence("A.disappearing", "A.unbind", "A.destroy", "A.scopeClosed");
  }

  @Test
  void aDoubleClickOpensOnePageEvenIfTheNextHasAButtonInTheSamePlace() {
    actPushes("Home", "A");
    actPushes("A", "B");
    start();
    user.doubleClick(id("Home-act"));
    assertThat(app.pages()).containsExactly(Home.class, Named.class);
    user.click(id("A-act"));
    user.see(id("B-input"));
  }

  @Test
  void returningToAPageKeepsItsScrollPositionSelectionAndFocus() {
    start();
    var list = (ListView<?>) user.see(id("Home-list"));
    user.run(() -> list.scrollTo(150));
    user.click(text("151").in(id("Home-list")));
    begin(() -> home.navigator.push(Named.class, "A"));
    awaitFocus(id("A-input"));
    user.click(id("A-list"), MouseButton.BACK);
    awaitFocus(id("Home-list"));
    var flow = (VirtualFlow<?>) user.see(styleClass("virtual-flow"));
    assertThat(user.get(() -> flow.getFirstVisibleCell().getIndex())).isEqualTo(150);
    assertThat(user.get(() -> list.getSelectionModel().getSelectedIndex())).isEqualTo(151);
  }

  @Test
  void theFocusReturnsToTheButtonWhoseCommandWaitedForThePage() {
    var initializing = script.hold("A.initialize");
    var saving = new CompletableFuture<Void>();
    script.answer(
        "Home.act", page -> page.navigator.push(Named.class, "A").thenCompose(result -> saving));
    start();
    user.click(id("Home-act"));
    user.run(() -> initializing.complete(null));
    user.type(id("A-input"), "moved on");
    user.press(KeyCode.ALT, KeyCode.LEFT);
    user.see(id("Home-act"));
    user.run(() -> saving.complete(null));
    awaitFocus(id("Home-act"));
  }

  @Test
  void onlyThePageInSightGetsShortcutsAndEnter() {
    start();
    List<Callable<CompletionStage<Optional<String>>>> covers =
        List.of(
            () -> home.navigator.push(Named.class, "A"),
            () -> home.navigator.pushModal(Named.class, "A"),
            () -> home.dialogs.show(Named.class, "A"),
            () -> home.dialogs.showInWindow(Named.class, "A"));
    for (var cover : covers) {
      user.get(cover);
      awaitFocus(id("A-input"));
      assertThat(pressKeys()).containsExactly("A.shortcut", "A.enter");
      Named top = app.page(Named.class);
      user.run(() -> top.finishWith("done"));
      awaitFocus(id("Home-input"));
      assertThat(pressKeys()).containsExactly("Home.shortcut", "Home.enter");
    }
  }

  private List<String> pressKeys() {
    script.log.clear();
    user.press(KeyCode.F5);
    user.press(KeyCode.ENTER);
    return script.log;
  }

  @Test
  void aLeaveGuardSeesTextThatItsControlHasNotPassedOnYet() {
    var spinner = new AtomicReference<Spinner<Integer>>();
    var seen = new AtomicInteger();
    script.on("Lasting.canLeave", page -> seen.set(spinner.get().getValue()));
    start(
        script
            .app()
            .page(
                Lasting.class,
                bind -> {
                  spinner.set(new Spinner<>(0, 99, 1));
                  spinner.get().setEditable(true);
                  return spinner.get();
                }));
    begin(() -> home.navigator.push(Lasting.class));
    user.type(styleClass("spinner"), "42");
    begin(() -> app.get(Navigator.class).back());
    assertThat(seen).hasValue(42);
  }

  @Test
  void aViewThatCannotBeBuiltLeavesTheCurrentPageUsable() {
    var broken = new IllegalStateException("no nodes today");
    start(
        script
            .app()
            .page(
                Named.class,
                bind -> {
                  throw broken;
                }));
    var result = ask(() -> home.navigator.push(Named.class, "A"));
    assertThatThrownBy(result::join).hasCause(broken);
    assertThat(script.log).containsSubsequence("A.destroy", "A.scopeClosed");
    user.type(id("Home-input"), "still here");
    assertThat(user.get(home.input::get)).isEqualTo("still here");
  }

  @Test
  void theFrameWrapsPagesButNotDialogsOrAPageWithItsOwn() {
    class Bare extends ProbeView implements OwnFrame {}
    start(script.app().frame(PagesOnScreenTest::chrome).page(Lasting.class, new Bare()));
    assertThat(user.get(user.see(text("Back"))::isDisabled)).isTrue();
    begin(() -> home.navigator.push(Named.class, "A"));
    assertThat(user.read(id("frame-title"))).isEqualTo("A");
    awaitFocus(id("A-input"));
    user.click(text("Back"));
    begin(() -> home.dialogs.show(Named.class, "B"));
    user.see(id("B-input"));
    assertThat(user.read(id("frame-title"))).isEqualTo("Home");
    user.press(KeyCode.ESCAPE);
    begin(() -> home.navigator.push(Lasting.class));
    user.seeNo(id("frame-title"));
  }

  @Test
  void altLeftGoesBackInTheNestedStackEvenFromTheSidebar() {
    script.answer("Home.initialize", page -> page.nest().reset(Named.class, "A"));
    actPushes("A", "B");
    start();
    user.click(id("A-act"));
    user.see(id("B-input"));
    user.click(id("Home-input"));
    user.press(KeyCode.ALT, KeyCode.LEFT);
    user.see(id("A-input"));
  }

  @Test
  void theWindowsTitleFollowsThePageAndTheLanguage() {
    start(script.app().title(Phrase.of("Staff")));
    Stage window = windowOf(id("Home-input"));
    assertThat(user.get(window::getTitle)).isEqualTo("Home – Staff");
    user.run(() -> home.rename(Locale::getLanguage));
    user.run(() -> app.get(AppLocale.class).set(Locale.GERMAN));
    assertThat(user.get(window::getTitle)).isEqualTo("de – Staff");
  }

  @Test
  void aTransitionEndsWithThePageInPlaceAndCanBeTurnedOffForOneCall() {
    start(script.app().host(host -> host.setting("Transitions", "true")));
    Node pages = user.see(styleClass("buckler-pages"));
    Navigator navigator = app.get(Navigator.class);
    Function<Supplier<?>, Double> opacityAfter =
        move -> user.get(() -> move.get() == null ? -1 : pages.getOpacity());
    assertThat(opacityAfter.apply(() -> navigator.push(Named.class, "A"))).isZero();
    user.await("the fade", () -> pages.getOpacity() == 1 && pages.getTranslateX() == 0);
    assertThat(opacityAfter.apply(navigator.withoutTransition()::back)).isOne();
  }

  @Test
  void afterItsPageClosesNeitherTheViewNorTheViewModelIsReachable() {
    record Ping() {}
    var singletons = new SimpleStringProperty("shared");
    var items = FXCollections.observableArrayList("one");
    var views = new ArrayList<WeakReference<?>>();
    start(
        script
            .app()
            .frame(PagesOnScreenTest::chrome)
            .page(
                Named.class,
                bind -> {
                  var field = new TextField();
                  var button = new Button("Shared");
                  var list = new ListView<String>();
                  bind.with(field).twoWay(TextField::textProperty, vm -> singletons);
                  bind.with(button).click(vm -> home.act);
                  bind.items(list, vm -> items);
                  var root = new VBox(field, button, list);
                  views.addAll(List.of(new WeakReference<>(root), new WeakReference<>(bind)));
                  return root;
                }));
    script.on(
        "A.prepare",
        page -> {
          views.add(new WeakReference<>(page));
          page.watch(singletons, page.input::set);
          app.get(Messenger.class).subscribe(page, Ping.class, ping -> page.step("ping"));
        });
    List<Callable<CompletionStage<Optional<String>>>> ways =
        List.of(
            () -> home.navigator.push(Named.class, "A"),
            () -> home.navigator.pushModal(Named.class, "A"),
            () -> home.dialogs.show(Named.class, "A"),
            () -> home.dialogs.showInWindow(Named.class, "A"),
            () -> home.navigator.openWindow(Named.class, "A"));
    for (var way : ways) {
      var result = ask(way);
      user.see(text("Shared"));
      user.run(() -> ((Named) views.get(views.size() - 3).get()).finishWith("done"));
      assertThat(result).isCompleted();
      user.click(id("Home-input")); // a scene remembers the nodes that the mouse was last over

      views.forEach(Leaks::assertCollected);
    }
  }
}
