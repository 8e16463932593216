package dev.buckler.viewmodel.internal;

import dev.buckler.viewmodel.text.Phrase;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** A form's field as a two-way binding sees it. */
public interface Editable {
  /** A control that edits the field. */
  interface Editor {
    /** Passes on what the user has typed and the control still holds back. */
    void commit();

    /** Drops unreadable input, and shows the field's value. */
    void reset();

    /** Takes the keyboard focus. */
    void focus();
  }

  /** Joins the field, until unsubscribed; that also takes back the editor's unreadable input. */
  Subscription join(Editor editor);

  /** The user has edited the field; {@code unreadable} says why the input is no value, if so. */
  void edited(Editor editor, @Nullable Phrase unreadable);

  /** The editor shows the field's value again. */
  void refreshed(Editor editor);

  /** The message to show now, or null. */
  ObservableValue<@Nullable Phrase> error();
}
