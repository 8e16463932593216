package dev.buckler.inject;

/** Stands where no service can, so that the check goes on and reports every problem at once. */
final class DefectNode extends Node {
  final String cause;
  final String advice;

  DefectNode(Key<?> key, String cause, String advice) {
    super(key, Lifetime.TRANSIENT, NO_NEEDS, 0);
    this.cause = cause;
    this.advice = advice;
  }

  @Override
  Object make(Step step) {
    throw new ServiceException(Problems.defect(this, step.path()));
  }
}
