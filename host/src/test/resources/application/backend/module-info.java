module backend {
  requires org.slf4j;

  provides org.slf4j.spi.SLF4JServiceProvider with backend.Provider;
}
