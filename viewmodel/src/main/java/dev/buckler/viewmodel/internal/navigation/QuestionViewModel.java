package dev.buckler.viewmodel.internal.navigation;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.navigation.PageViewModel;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** A built-in dialog. It is a page, so it opens and closes as any other does. */
public final class QuestionViewModel extends PageViewModel<Question, QuestionViewModel.Answer> {
  /** The index of the button, and what a prompt's field held. */
  public record Answer(int button, String text) {}

  public final StringProperty text = new SimpleStringProperty("");
  public final Command<Integer> answer =
      command((Integer button) -> finish(new Answer(button, text.getValueSafe())));
  public final Command<Void> cancel = command(this::dismiss);
  private @Nullable Question question;

  QuestionViewModel() {}

  public Question question() {
    return requireNonNull(question);
  }

  @Override
  protected void prepare(Question asked) {
    question = asked;
    text.set(asked.initial());
    setTitle(asked.title());
  }
}
