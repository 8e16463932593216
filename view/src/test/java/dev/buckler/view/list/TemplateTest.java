package dev.buckler.view.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.view.Fx;
import dev.buckler.view.View;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.internal.binding.ViewContext;
import dev.buckler.view.template.Cells;
import dev.buckler.view.template.Selector;
import dev.buckler.view.template.TemplateKey;
import dev.buckler.view.template.Templates;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.internal.UiContext;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;

class TemplateTest extends ListFixture {
  sealed interface Shape {}

  record Circle() implements Shape {}

  record Square() implements Shape {}

  private static final TemplateKey<String> KEY = new TemplateKey<>("row");

  private final ListView<String> list = new ListView<>();
  private final Directory<String> model = Directory.of(List.of("a"));

  private static Templates level(String name) {
    return Templates.none()
        .with(KEY, prefixed(name + " key "))
        .with(CharSequence.class, prefixed(name + " default "));
  }

  /** What four panes read, whose templates are ever nearer. */
  private String readLevels(View<String> template) {
    View<Directory<String>> page =
        bind -> {
          bind.templates(level("page"));
          var panes = List.of(new VBox(), new VBox(), new VBox());
          var all = panes.stream().map(pane -> bind.items(pane, vm -> vm.items)).toList();
          if (template != null) {
            all.forEach(items -> items.template(template));
          }
          all.get(1).templates(level("control"));
          all.get(2).templates(level("control")).template(prefixed("inline "));
          return new VBox(panes.toArray(Node[]::new));
        };
    View<Directory<String>> application =
        bind -> {
          var pane = new VBox();
          var items = bind.items(pane, vm -> vm.items);
          if (template != null) {
            items.template(template);
          }
          return new VBox(pane, bind.include(page, vm -> vm));
        };
    return Fx.get(
        () -> {
          Templates service = level("application");
          var context =
              new ViewContext(
                  UiContext.ofCurrentThread(),
                  false,
                  type -> Optional.of(service).filter(type::isInstance));
          var binder = ViewBinder.build(application, context);
          binder.show(model);
          new Scene((Parent) binder.root()).getRoot().applyCss();
          binder.root().resize(400, 400);
          ((Parent) binder.root()).layout();
          String text = textOf(binder.root());
          binder.close();
          return text;
        });
  }

  @Test
  void nearestDefinitionOfAKeyWinsAndAnInlineTemplateBeatsThemAll() {
    assertThat(readLevels(KEY)).isEqualTo("application key a|page key a|control key a|inline a");
  }

  @Test
  void defaultForATypeResolvesTheSameWay() {
    assertThat(readLevels(null))
        .isEqualTo("application default a|page default a|control default a|inline a");
  }

  @Test
  void mostSpecificDefaultWins() {
    var set =
        Templates.none()
            .with(Object.class, prefixed("object "))
            .with(String.class, prefixed("string "))
            .with(CharSequence.class, prefixed("chars "));
    show(model, list, bind -> bind.items(list, vm -> vm.items).templates(set));
    assertThat(rows(list)).containsExactly("string a");
  }

  @Test
  void keyWithNoDefinitionIsReportedByName() {
    show(model, list, bind -> bind.items(list, vm -> vm.items).template(KEY));
    assertThat(takeFailures())
        .containsExactly(
            "ListView in a view of ListFixture, showing the template \"row\": No template is defined for the key \"row\". Add it to the Templates of the control, the page or the application.");
  }

  @Test
  void keyThatStandsForItselfIsReported() {
    show(
        model,
        list,
        bind ->
            bind.items(list, vm -> vm.items)
                .templates(Templates.none().with(KEY, KEY))
                .template(KEY));
    assertThat(takeFailures()).singleElement().asString().endsWith("in a circle");
  }

  @Test
  void selectorServesAsAPartOfAPageAndMatchesSubclasses() {
    var pane = new VBox();
    View<Object> view =
        Selector.of(Object.class)
            .type(CharSequence.class, Cells.text(text -> "length " + text.length()))
            .otherwise(prefixed("other "));
    show(
        model,
        pane,
        bind ->
            pane.getChildren()
                .addAll(bind.include(view, vm -> "abc"), bind.include(view, vm -> 7)));
    assertThat(read(pane)).isEqualTo("length 3|other 7");
  }

  @Test
  void selectorCompiledWithoutTheProcessorStillNamesTheMissingCase() {
    var half = Selector.of(Shape.class).type(Circle.class, prefixed(""));
    assertThatThrownBy(half::exhaustive)
        .hasMessage(
            "The selector of Shape has no branch for Square. Add one, or end with otherwise.");
    var shapes = new ListView<Shape>();
    View<Shape> whole = half.type(Square.class, prefixed("#")).exhaustive();
    show(
        Directory.<Shape>of(List.of(new Square(), new Circle())),
        shapes,
        bind -> bind.items(shapes, vm -> vm.items).template(whole));
    assertThat(rows(shapes)).containsExactly("#Square[]", "Circle[]");
  }

  @Test
  void branchThatCanNeverBeReachedIsRefused() {
    var general = Selector.of(Object.class).type(Number.class, prefixed(""));
    assertThatThrownBy(() -> general.type(Long.class, prefixed("")))
        .hasMessage("The branch for Long is never reached. Put it before the one for Number.");
  }

  @Test
  void templateRunsACommandOfThePageWithItsItem() {
    model.items.add("b");
    show(
        model,
        list,
        bind -> {
          Command<Object> note = bind.command(vm -> vm.note);
          bind.items(list, vm -> vm.items)
              .onActivate(vm -> vm.note)
              .template(
                  cell -> {
                    var button = new Button("Note");
                    cell.with(button).clickWithModel(note);
                    return button;
                  });
        });
    Node second = cells(list).get(1).getGraphic();
    doubleClick(second);
    assertThat(model.ran).containsExactly("b");
    act(() -> model.allowed.set(false));
    assertThat(second.isDisabled()).isTrue();
  }

  @Test
  void triggersStackAndRestoreWhatABindingSetMeanwhile() {
    var person = new Person("Ada");
    var label = new Label();
    var locked = new SimpleBooleanProperty();
    show(
        person,
        label,
        bind ->
            bind.with(label)
                .trigger(p -> p.active.not(), Label::textProperty, "away")
                .oneWay(Label::textProperty, p -> p.name)
                .trigger(p -> locked, Label::textProperty, "locked"));
    List<Runnable> steps =
        List.of(
            () -> person.active.set(false),
            () -> locked.set(true),
            () -> person.name.set("Bo"),
            () -> person.active.set(true),
            () -> locked.set(false));
    assertThat(steps)
        .map(
            step -> {
              act(step);
              return label.getText();
            })
        .containsExactly("away", "locked", "locked", "locked", "Bo");
  }

  @Test
  void triggerRestoresABoundValueThatEqualsItsOwn() {
    var person = new Person("Ada");
    var label = new Label();
    show(
        person,
        label,
        bind ->
            bind.with(label)
                .oneWay(Label::textProperty, p -> p.name)
                .trigger(p -> p.active.not(), Label::textProperty, "away"));
    act(() -> person.active.set(false));
    act(() -> person.name.set("away"));
    act(() -> person.active.set(true));
    assertThat(label.getText()).isEqualTo("away");
  }

  @Test
  void triggerGivesBackWhatTheUserTypedOverABoundValue() {
    var person = new Person("Ada");
    var field = new TextField();
    show(
        person,
        field,
        bind ->
            bind.with(field)
                .once(TextField::textProperty, p -> p.name.get())
                .trigger(p -> p.active.not(), TextField::textProperty, "away"));
    act(() -> field.appendText("m"));
    act(() -> person.active.set(false));
    act(() -> person.active.set(true));
    assertThat(field.getText()).isEqualTo("Adam");
  }

  @Test
  void triggerNeverWritesThroughATwoWayBinding() {
    var person = new Person("Ada");
    var field = new TextField();
    show(
        person,
        field,
        bind ->
            bind.with(field)
                .twoWay(TextField::textProperty, p -> p.name)
                .trigger(p -> p.active.not(), TextField::textProperty, "away"));
    act(() -> person.active.set(false));
    assertThat(field.getText()).isEqualTo("away");
    assertThat(person.name.get()).isEqualTo("Ada");
  }

  @Test
  void triggerGivesAStyledPropertyBackToTheTheme() {
    var person = new Person("Ada");
    var label = new Label("styled");
    var plain = new Label("plain");
    var pane = new VBox(label, plain);
    show(
        person,
        pane,
        bind -> bind.with(label).trigger(p -> p.active.not(), Label::textFillProperty, Color.RED));
    act(() -> person.active.set(false));
    act(() -> pane.setStyle("-fx-background: black"));
    assertThat(label.getTextFill()).isEqualTo(Color.RED);
    act(() -> person.active.set(true));
    assertThat(label.getTextFill()).isEqualTo(plain.getTextFill()).isEqualTo(Color.WHITE);
  }

  @Test
  void groupHeadersFollowTheListAndCannotBeSelected() {
    model.items.setAll("al", "an", "bo");
    show(
        model,
        list,
        bind ->
            bind.items(list, vm -> vm.items)
                .groups(name -> name.charAt(0), prefixed("#"))
                .selected(vm -> vm.selected));
    assertThat(rows(list)).containsExactly("al|#a", "an", "bo|#b");
    Fx.click(cells(list).get(2).lookup(".group-header"));
    assertThat(model.selected.get()).isNull();
    act(() -> model.items.set(1, "be"));
    assertThat(rows(list)).containsExactly("al|#a", "be|#b", "bo");
    assertThat(cells(list).get(1).getHeight()).isGreaterThan(1.5 * cells(list).get(2).getHeight());
  }
}
