<?xml version="1.0" encoding="UTF-8"?>
<site>
  <bundle id="org.example.correlated"/>
  <bundle id="org.example.latitude"/>
  <bundle id="org.example.section"/>
  <bundle id="org.example.view"/>
</site>
