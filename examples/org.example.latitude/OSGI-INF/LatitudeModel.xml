<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0">
  <implementation class="org.example.latitude.LatitudeModel"/>
  <service><provide interface="org.blr.fit.NetworkModel"/></service>
</scr:component>
