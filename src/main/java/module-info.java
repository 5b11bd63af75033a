/** Downcomer's library. The exported packages are its whole public API. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.downcomer {
  requires commons.math3;
  requires ojalgo;
  requires static org.jspecify;

  exports org.downcomer.column;
  exports org.downcomer.flash;
  exports org.downcomer.fluid;
  exports org.downcomer.stability;
}
