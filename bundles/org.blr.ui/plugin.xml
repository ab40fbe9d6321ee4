<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="BLR Workbench" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="BLR Workbench"/>
      <property name="applicationXMI" value="org.blr.ui/Application.e4xmi"/>
      <property name="cssTheme" value="none"/>
      <property name="persistState" value="false"/>
    </product>
  </extension>
</plugin>
