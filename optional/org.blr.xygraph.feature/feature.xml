<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blr.xygraph.feature" label="BLR Workbench: XYGraph" version="1.3.0.qualifier">
  <plugin id="org.blr.xygraph" version="0.0.0"/>
  <plugin id="org.eclipse.nebula.visualization.xygraph" version="0.0.0"/>
  <plugin id="org.eclipse.draw2d" version="0.0.0"/>
</feature>
