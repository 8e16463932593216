package dev.buckler.sample.data;

/** Published once a change to the staff has been saved. */
public record PeopleChanged() {}
