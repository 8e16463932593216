package dev.buckler.processor.page;

import dev.buckler.processor.diagnostic.DiagnosticId;

/** What can be wrong with how pages and view models are paired. */
enum PageMistake implements DiagnosticId {
  NOT_A_VIEW("BKL201"),
  UNKNOWN_VIEW_MODEL("BKL202"),
  TWO_PAGES("BKL203"),
  NO_PAGE("BKL204");

  private final String code;

  PageMistake(String code) {
    this.code = code;
  }

  @Override
  public String code() {
    return code;
  }
}
