module shop {
  requires dev.buckler.host;
}
