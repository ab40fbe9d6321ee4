<?xml version="1.0" encoding="UTF-8"?>
<site>
  <bundle id="org.example.correlated"/>
</site>
