<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.blr.feature"><category name="blr"/></feature>
  <category-def name="blr" label="BLR Workbench"/>
</site>
