package ${package};

/** The section "Notes" of appsettings.json. It is checked before a window opens. */
record NotesOptions(String heading, int maxTitleLength) {}
