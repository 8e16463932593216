package dev.buckler.processor.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutBindingsTest {
  private static final String PLAIN = "return new PageLayout(bind).root();";
  private static final String WITH_VIEW = "return new PageLayout(bind, this).root();";

  @TempDir Path folder;
  private LayoutProject project;
  private final Person ada = new Person("Ada");

  @BeforeEach
  void project() {
    project = new LayoutProject(folder).build(PLAIN);
  }

  @Test
  void aPathReadsFieldsPropertiesGettersRecordsListsAndMaps() throws Exception {
    project.layout(
        """
        <Label id='a' text='${model.name}' disable='${model.active}' prefWidth='${model.age}'/>
        <Label id='b' text='${model.address.city + model.address.floor}'/>
        <Label id='c' text='${model.tags[1] + model.tags.size + model.phones["at home"] + model.phones.work}'/>
        <ListView id='d' items='${model.tags}'/>""");

    Screen.show(
        project.view(),
        ada,
        screen -> {
          assertThat(screen.text("c")).isEqualTo("0");
          ada.name.set("Grace");
          ada.age.set(41);
          ada.activeProperty().set(true);
          ada.tags.addAll("x", "y");
          ada.phones.putAll(Map.of("at home", "H", "work", "W"));

          assertThat(List.of(screen.text("a"), screen.text("b"), screen.text("c")))
              .containsExactly("Grace", "Lisbon3", "y2HW");
          assertThat(screen.find(Label.class, "a").getPrefWidth()).isEqualTo(41);
          assertThat(screen.find(Label.class, "a").isDisable()).isTrue();
          assertThat((Object) screen.find(ListView.class, "d").getItems()).isSameAs(ada.tags);
          assertThat(screen.failures).isEmpty();
        });
  }

  @Test
  void aNullLinkGivesNothingAndThePathRecoversWhenItIsSet() throws Exception {
    project.layout(
        """
        <Label id='a' text='${model.boss.boss.name}' visible='${model.boss.active}' minWidth='${model.boss.age * 2}'/>
        <Label id='b' text='${model.boss.age}' visible='${model.boss.name &lt; "B"}' disable='${model.boss == null}'/>""");
    Person boss = new Person("Boss");
    boss.age.set(50);
    boss.boss().set(new Person("Top"));

    Screen.show(
        project.view(),
        ada,
        screen -> {
          Label a = screen.find(Label.class, "a");
          Label b = screen.find(Label.class, "b");
          assertThat(
                  Arrays.asList(
                      a.getText(),
                      a.isVisible(),
                      a.getMinWidth(),
                      b.getText(),
                      b.isVisible(),
                      b.isDisable()))
              .containsExactly(null, false, 0.0, null, true, true);

          ada.boss().set(boss);
          assertThat(
                  Arrays.asList(
                      a.getText(), a.getMinWidth(), b.getText(), b.isVisible(), b.isDisable()))
              .containsExactly("Top", 100.0, "50", false, false);

          ada.boss().set(null);
          boss.boss().get().name.set("Gone");
          assertThat(a.getText()).isNull();
          assertThat(screen.failures).isEmpty();
        });
  }

  @Test
  void negationBindsAsInJavaOverTheModelAndAsInFxmlLoaderWithAWarningElsewhere() throws Exception {
    project.layout(
        """
        <Label fx:id='a' text='${!model.active &amp;&amp; false}' minWidth='${-b.prefWidth / 2}'/>
        <Label fx:id='b' text='${!a.disable &amp;&amp; false}'/>""");

    assertThat(project.compile())
        .singleElement()
        .asString()
        .startsWith("warning: Page.fxml:3:18: As in FXMLLoader, ! and - negate all that follows")
        .endsWith("[BKL406]");
    Screen.show(
        project.load(),
        ada,
        screen ->
            assertThat(List.of(screen.text("a"), screen.text("b")))
                .containsExactly("false", "true"));
  }

  @Test
  void anEnumIsComparedWithTheNameOfItsConstant() throws Exception {
    project.layout("<Label id='a' text='${model.dayOff != \"friday\"}'/>");

    Screen.show(
        project.view(),
        ada,
        screen -> {
          assertThat(screen.text("a")).isEqualTo("true");
          ada.dayOff.set(DayOfWeek.FRIDAY);
          assertThat(screen.text("a")).isEqualTo("false");
        });
  }

  @Test
  void aReusedCellFollowsOnlyItsCurrentModel() throws Exception {
    project.layout(
        "<Label id='a' text='${model.name}'/><Label id='b' text='${model.name + \"!\"}'/>");
    Person grace = new Person("Grace");

    Screen.show(
        project.view(),
        ada,
        screen -> {
          screen.binder.show(grace);
          ada.name.set("Stale");
          assertThat(screen.text("a") + screen.text("b")).isEqualTo("GraceGrace!");
          grace.name.set("G");
          assertThat(screen.text("a") + screen.text("b")).isEqualTo("GG!");
        });
  }

  @Test
  void expressionsSurviveGarbageCollectionAndEndWithTheView() throws Exception {
    project.resource("app/messages.properties", "hi=Hi");
    project.layout("<Label id='a' text='${model.name + model.tags.size}'/><Label text='%hi'/>");
    Screen screen = Screen.show(project.view(), ada, unused -> {});
    var locale = screen.locale;
    System.gc();
    WeakReference<Object> root = new WeakReference<>(screen.binder.root());

    changeAndClose(screen);
    screen = null;
    for (int i = 0; i < 50 && root.get() != null; i++) {
      System.gc();
    }

    assertThat(root.get()).as("held by %s or %s", ada, locale).isNull();
  }

  private void changeAndClose(Screen screen) throws Exception {
    Screen.onUiThread(
        () -> {
          ada.name.set("Live");
          screen.binder.close();
          ada.name.set("Dead");
          return assertThat(screen.text("a")).isEqualTo("Live0");
        });
  }

  @Test
  void aChangeOnAnotherThreadReachesTheControlOnTheUiThread() throws Exception {
    project.layout("<Label id='a' text='${model.name + \"!\"}'/>");
    List<String> seen = new CopyOnWriteArrayList<>();
    Screen.show(
        project.view(),
        ada,
        screen ->
            screen
                .find(Label.class, "a")
                .textProperty()
                .addListener((p, before, now) -> seen.add(now + Platform.isFxApplicationThread())));

    ada.name.set("Grace");

    assertThat(Screen.onUiThread(() -> List.copyOf(seen))).containsExactly("Grace!true");
  }

  @Test
  void anExpressionThatThrowsIsReportedAndRecovers() throws Exception {
    project.layout("<Label id='a' text='${10 / model.age}'/>");

    Screen.show(
        project.view(),
        ada,
        screen -> {
          assertThat(screen.failures).containsExactly("Label#a in Page: / by zero");
          ada.age.set(5);
          assertThat(screen.text("a")).isEqualTo("2");
        });
  }

  @Test
  void markupAndCodeBindingsMixAndExpressionsReachControlsAndTheView() throws Exception {
    project.layout(
        "<Label id='a' text='${controller.title + field.text}' userData='$controller.title'/><TextField fx:id='field'/>");
    project.members("final StringProperty title = new SimpleStringProperty(\"Dr \");");
    project.build(
        "var ui = new PageLayout(bind, this); bind.with(ui.field()).twoWay(TextField::textProperty, m -> m.name); return ui.root();");

    Screen.show(
        project.view(),
        ada,
        screen -> {
          assertThat(screen.text("a")).isEqualTo("Dr Ada");
          screen.find(TextField.class, "field").setText("Grace");
          assertThat(List.of(screen.text("a"), ada.name.get()))
              .containsExactly("Dr Grace", "Grace");
          assertThat(screen.find(Label.class, "a").getUserData()).isEqualTo("Dr ");
        });
  }

  @Test
  void handlersGetEventsAndChangesUntilTheViewCloses() throws Exception {
    project.build(WITH_VIEW);
    project.layout(
        """
        <Button id='a' onAction='#event' onTextChange='#text' onPrefWidthChange='#width' onDisableChange='#legacy'/>
        <Button id='b' onAction='$controller.handler' onTextChange='#bare'/>
        <Pane id='c'><children onChange='#children'/><properties onChange='#entries'/></Pane>""");
    project.members(
        """
        final StringBuilder log = new StringBuilder();
        final EventHandler<ActionEvent> handler = e -> log.append("handler;");
        void event(ActionEvent e) { log.append("event;"); }
        static void bare() {}
        void text(ObservableValue<? extends String> p, String before, String now) { log.append(now + ";"); }
        void width(ObservableValue<Double> p, Double before, Double now) { log.append(now + ";"); }
        void legacy(Event e) { log.append("legacy;"); }
        void children(ListChangeListener.Change<Node> c) { log.append("list;"); }
        void entries(MapChangeListener.Change<?, ?> c) { log.append(c.getKey() + ";"); }
        @Override public String toString() { return log.toString(); }""");
    Object view = project.view();

    Screen.show(
        view,
        ada,
        screen -> {
          Button a = screen.find(Button.class, "a");
          a.fire();
          a.setText("text");
          a.setPrefWidth(2);
          a.setDisable(true);
          screen.find(Button.class, "b").fire();
          screen.find(Pane.class, "c").getChildren().add(new Label());
          screen.find(Pane.class, "c").getProperties().put("key", 1);
          screen.binder.close();
          a.setText("late");
        });

    assertThat(view).hasToString("event;text;2.0;legacy;handler;list;key;");
  }

  @Test
  void aHandlersFailureReachesTheErrorHandlerWithItsPlace() throws Exception {
    project.build(WITH_VIEW).layout("<Button id='a' onAction='#save'/>");
    project.members(
        "void save() throws java.io.IOException { throw new java.io.IOException(\"Disk full\"); }");

    Screen screen = Screen.show(project.view(), ada, it -> it.find(Button.class, "a").fire());

    assertThat(screen.failures).containsExactly("#save at Page.fxml:2:16: Disk full");
  }
}
