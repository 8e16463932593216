package ${package};

import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Keeps the notes, in memory. View models call it off the UI thread, so a file or a database can
 * take the place of the map.
 */
@Singleton
final class Notebook {
  private final Map<UUID, Note> notes = new LinkedHashMap<>();

  Notebook() {
    save(Note.of("Welcome", "Double-click a note to edit it, or select it and press Enter."));
    save(Note.of("Change a layout", "NotesPage.fxml is plain FXML, and the compiler checks it."));
    save(Note.of("Ship it", "mvn package -Pimage makes an application that needs no JDK."));
  }

  synchronized List<Note> all() {
    return List.copyOf(notes.values());
  }

  synchronized Note save(Note note) {
    notes.put(note.id(), note);
    return note;
  }
}
