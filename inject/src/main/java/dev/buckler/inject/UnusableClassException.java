package dev.buckler.inject;

/** Says why a class cannot be constructed. It becomes one problem of the check's report. */
final class UnusableClassException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String advice;

  UnusableClassException(String reason, String advice) {
    super(reason, null, false, false);
    this.advice = advice;
  }

  Node at(Key<?> key) {
    return new DefectNode(key, key + " cannot be created: " + getMessage() + ".", advice);
  }
}
