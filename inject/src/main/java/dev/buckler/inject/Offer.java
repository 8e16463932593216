package dev.buckler.inject;

/** A node offered under one key. The order is that of registration. */
final class Offer implements Comparable<Offer> {
  final Key<?> key;
  final Node node;
  final Rank rank;
  private final int order;

  Offer(Key<?> key, Node node, Rank rank, int order) {
    this.key = key;
    this.node = node;
    this.rank = rank;
    this.order = order;
  }

  @Override
  public int compareTo(Offer other) {
    return Integer.compare(order, other.order);
  }
}
