<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blr.feature" label="BLR Workbench" version="1.3.0.qualifier">
  <plugin id="org.blr.base" version="0.0.0"/>
  <plugin id="org.blr.model" version="0.0.0"/>
  <plugin id="org.blr.numerics" version="0.0.0"/>
  <plugin id="org.blr.fit" version="0.0.0"/>
  <plugin id="org.blr.errormodels" version="0.0.0"/>
  <plugin id="org.blr.io" version="0.0.0"/>
  <plugin id="org.blr.io.sinex" version="0.0.0"/>
  <plugin id="org.blr.io.solve" version="0.0.0"/>
  <plugin id="org.blr.io.table" version="0.0.0"/>
  <plugin id="org.blr.study" version="0.0.0"/>
  <plugin id="org.blr.plugins" version="0.0.0"/>
  <plugin id="org.blr.analysis" version="0.0.0"/>
  <plugin id="org.blr.simulation" version="0.0.0"/>
  <plugin id="org.blr.report" version="0.0.0"/>
  <plugin id="org.blr.sections" version="0.0.0"/>
  <plugin id="org.blr.report.files" version="0.0.0"/>
  <plugin id="org.blr.report.draw" version="0.0.0"/>
  <plugin id="org.blr.library" version="0.0.0"/>
  <plugin id="org.blr.cli" version="0.0.0"/>
  <plugin id="org.blr.launcher" version="0.0.0"/>
  <plugin id="org.blr.collections.bridge" version="0.0.0"/>
  <plugin id="org.blr.ui" version="0.0.0"/>
  <plugin id="org.blr.ui.charts" version="0.0.0"/>
  <plugin id="org.blr.ui.views" version="0.0.0"/>
  <plugin id="org.eclipse.collections.impl" version="0.0.0"/>
  <!-- Needed at run time, though no manifest requires them. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="slf4j.simple" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.tukaani.xz" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.addons.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.core.di.extensions.supplier" version="0.0.0"/>
  <!-- The style engine needs these, but their generated manifests make every import optional. -->
  <plugin id="org.apache.batik.css" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.artifact.repository" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.transport.ecf" version="0.0.0"/>
  <plugin id="org.eclipse.ecf.provider.filetransfer" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" os="linux" ws="gtk" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
