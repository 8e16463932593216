package dev.buckler.bench.warm;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;

/** A transient with five dependencies: three singletons and two more transients. */
public final class Report {
  final Ledger ledger;
  final Rates rates;
  final Printer printer;
  final Query query;
  final Totals totals;

  @Inject
  Report(Ledger ledger, Rates rates, Printer printer, Query query, Totals totals) {
    this.ledger = ledger;
    this.rates = rates;
    this.printer = printer;
    this.query = query;
    this.totals = totals;
  }

  @Singleton
  public static final class Ledger {
    @Inject
    Ledger() {}
  }

  @Singleton
  public static final class Rates {
    @Inject
    Rates() {}
  }

  @Singleton
  public static final class Printer {
    @Inject
    Printer() {}
  }

  public static final class Query {
    @Inject
    Query() {}
  }

  public static final class Totals {
    @Inject
    Totals() {}
  }
}
