<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.blr</groupId>
    <artifactId>blr-workbench</artifactId>
    <version>1.3.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>optional</artifactId>
  <packaging>pom</packaging>
  <description>The XYGraph feature, which only the profile xygraph builds, because its libraries come from p2 sites.</description>

  <properties>
    <nebula.site>https://download.eclipse.org/nebula/updates/release/3.4.0</nebula.site>
    <gef.site>https://download.eclipse.org/tools/gef/classic/release/3.26.0</gef.site>
  </properties>

  <modules>
    <module>org.blr.xygraph</module>
    <module>org.blr.xygraph.feature</module>
    <module>org.blr.xygraph.site</module>
  </modules>

  <repositories>
    <repository><id>nebula</id><layout>p2</layout><url>${nebula.site}</url></repository>
    <repository><id>gef</id><layout>p2</layout><url>${gef.site}</url></repository>
  </repositories>
</project>
