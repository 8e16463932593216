package dev.buckler.sample.data;

/** What a person may do in the company's systems. */
public enum Role {
  STAFF,
  ADMINISTRATOR
}
