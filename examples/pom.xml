<?xml version="1.0" encoding="UTF-8"?>
<!-- A third party's build. It knows BLR Workbench only through its p2 site, which -Dblr.site=URL may move. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>blr-plugin-example</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <blr.site>${project.baseUri}../../releng/org.blr.product/target/repository</blr.site>
  </properties>

  <modules>
    <module>org.example.correlated</module>
    <module>site</module>
  </modules>

  <repositories>
    <repository>
      <id>blr</id>
      <url>${blr.site}</url>
      <layout>p2</layout>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration><failOnWarning>true</failOnWarning></configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-ds-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration><enabled>true</enabled></configuration>
      </plugin>
    </plugins>
  </build>
</project>
