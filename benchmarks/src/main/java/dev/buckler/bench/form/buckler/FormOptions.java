package dev.buckler.bench.form.buckler;

/** The section {@code Form} of {@code appsettings.json}. */
public record FormOptions(String heading) {}
