package dev.buckler.testkit;

import dev.buckler.viewmodel.internal.navigation.Question;
import dev.buckler.viewmodel.internal.navigation.QuestionViewModel;
import java.util.List;
import java.util.Locale;

/** A built-in dialog that is open in a {@link TestApp}. Answering it settles the UI thread. */
public final class AskedQuestion {
  private final QuestionViewModel dialog;
  private final Locale locale;
  private final TestUiThread thread;

  AskedQuestion(QuestionViewModel dialog, Locale locale, TestUiThread thread) {
    this.dialog = dialog;
    this.locale = locale;
    this.thread = thread;
  }

  /** The title, in the application's language. */
  public String title() {
    return dialog.question().title().in(locale);
  }

  /** The message; empty for an action sheet. */
  public String message() {
    return dialog.question().message().in(locale);
  }

  /** The texts of the buttons, without Cancel. */
  public List<String> answers() {
    return dialog.question().answers().stream().map(answer -> answer.in(locale)).toList();
  }

  /** Puts {@code text} into a prompt's field. */
  public AskedQuestion enter(String text) {
    if (dialog.question().kind() != Question.Kind.PROMPT) {
      throw new AssertionError("\"" + title() + "\" is no prompt, and has no field");
    }
    dialog.text.set(text);
    return this;
  }

  /** Presses the button with this text, or fails if {@link #answers} does not have it. */
  public void answer(String button) {
    int index = answers().indexOf(button);
    if (index < 0) {
      throw new AssertionError("\"" + title() + "\" offers " + answers() + ", not " + button);
    }
    dialog.answer.run(index);
    thread.settle();
  }

  /** Presses the first button: OK, or the one that confirms. */
  public void accept() {
    answer(answers().get(0));
  }

  /** Does what Cancel and Escape do. */
  public void cancel() {
    dialog.cancel.run(null);
    thread.settle();
  }
}
