module ${package} {
  requires dev.buckler.view;
}
