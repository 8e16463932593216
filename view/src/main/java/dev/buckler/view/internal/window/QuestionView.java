package dev.buckler.view.internal.window;

import dev.buckler.view.Binder;
import dev.buckler.view.View;
import dev.buckler.viewmodel.convert.Converters;
import dev.buckler.viewmodel.internal.navigation.DialogWording;
import dev.buckler.viewmodel.internal.navigation.Question;
import dev.buckler.viewmodel.internal.navigation.Question.Kind;
import dev.buckler.viewmodel.internal.navigation.QuestionViewModel;
import dev.buckler.viewmodel.text.Phrase;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** The view of a built-in dialog. */
final class QuestionView implements View<QuestionViewModel> {
  private final Question question;

  private QuestionView(Question question) {
    this.question = question;
  }

  static View<?> of(Question question) {
    return new QuestionView(question);
  }

  @Override
  public Node build(Binder<QuestionViewModel> bind) {
    var box = new VBox(text(bind, new Label(), question.title(), "question-title"));
    box.getStyleClass().add("buckler-question");
    if (question.kind() == Kind.CHOICE) {
      box.getChildren().add(options(bind));
    } else {
      Label message = text(bind, new Label(), question.message(), "question-message");
      box.getChildren().add(message);
      if (question.kind() == Kind.PROMPT) {
        var field = new TextField();
        field.setId("dialog-input");
        message.setLabelFor(field);
        bind.with(field).twoWay(TextField::textProperty, vm -> vm.text);
        box.getChildren().add(field);
        FocusKeeper.prefer(field);
      }
    }
    box.getChildren().add(buttons(bind));
    return new StyledPane("buckler-question-area", box);
  }

  private Node options(Binder<QuestionViewModel> bind) {
    var column = new VBox();
    column.getStyleClass().add("question-options");
    for (int i = 0; i < question.answers().size(); i++) {
      Button option = answer(bind, i, "question-option");
      option.setMaxWidth(Double.MAX_VALUE);
      column.getChildren().add(option);
    }
    var scroller = new ScrollPane(column);
    scroller.setFitToWidth(true);
    scroller.getStyleClass().add("edge-to-edge");
    return scroller;
  }

  private Node buttons(Binder<QuestionViewModel> bind) {
    var bar = new ButtonBar();
    boolean destructive = question.kind() == Kind.DESTRUCTIVE;
    if (question.kind() != Kind.CHOICE) {
      Button accept = answer(bind, 0, destructive ? "danger" : "question-accept");
      accept.setId("dialog-accept");
      accept.setDefaultButton(!destructive);
      ButtonBar.setButtonData(accept, ButtonData.OK_DONE);
      bar.getButtons().add(accept);
      if (question.kind() == Kind.CONFIRM) {
        FocusKeeper.prefer(accept);
      }
    }
    if (question.kind() != Kind.ALERT) {
      Button cancel = text(bind, new Button(), DialogWording.CANCEL, "question-cancel");
      cancel.setId("dialog-cancel");
      bind.with(cancel).click(vm -> vm.cancel);
      ButtonBar.setButtonData(cancel, ButtonData.CANCEL_CLOSE);
      bar.getButtons().add(cancel);
      if (destructive) {
        FocusKeeper.prefer(cancel);
      }
    }
    return bar;
  }

  private Button answer(Binder<QuestionViewModel> bind, int index, String styleClass) {
    Button button = text(bind, new Button(), question.answers().get(index), styleClass);
    bind.with(button).click(vm -> vm.answer, vm -> index);
    return button;
  }

  private static <L extends Labeled> L text(
      Binder<QuestionViewModel> bind, L labeled, Phrase phrase, String styleClass) {
    labeled.getStyleClass().add(styleClass);
    labeled.setMnemonicParsing(false); // an underscore in a name is part of the name
    bind.with(labeled).once(Labeled::textProperty, vm -> phrase, Converters.phrase());
    return labeled;
  }
}
