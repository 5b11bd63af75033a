/** Downcomer's library. The exported packages are its whole public API. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.downcomer {
  requires commons.math3;
  requires ojalgo;
  requires static org.jspecify;

  // For the command line alone.
  requires static com.fasterxml.jackson.core;
  requires static com.fasterxml.jackson.dataformat.csv;
  requires static com.fasterxml.jackson.dataformat.yaml;
  requires static info.picocli;
  requires static java.xml;
  requires static org.dhatim.fastexcel;
  requires static org.eclipse.elk.alg.layered;
  requires static org.eclipse.elk.core;
  requires static org.eclipse.elk.graph;
  requires static org.eclipse.emf.common;
  requires static org.eclipse.emf.ecore;
  requires static org.yaml.snakeyaml;

  exports org.downcomer.column;
  exports org.downcomer.diagram;
  exports org.downcomer.flash;
  exports org.downcomer.critical;
  exports org.downcomer.diagram.azeotrope;
  exports org.downcomer.diagram.binary;
  exports org.downcomer.fluid;
  exports org.downcomer.fluid.activity;
  exports org.downcomer.petroleum;
  exports org.downcomer.remedy;
  exports org.downcomer.sizing;
  exports org.downcomer.stability;
  exports org.downcomer.study;
}
