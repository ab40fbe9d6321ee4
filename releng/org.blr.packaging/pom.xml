<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.blr</groupId>
    <artifactId>blr-workbench</artifactId>
    <version>1.3.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.blr.packaging</artifactId>
  <description>Adds the manual, the licences, the sources, the icons and the completion script to the product's folders.</description>

  <properties>
    <commonmark.version>0.24.0</commonmark.version>
  </properties>

  <dependencies>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark</artifactId><version>${commonmark.version}</version></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId><version>${commonmark.version}</version></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-heading-anchor</artifactId><version>${commonmark.version}</version></dependency>
    <dependency><groupId>com.github.weisj</groupId><artifactId>jsvg</artifactId><version>2.0.0</version></dependency>
    <!-- These two libraries state their licence only at the head of their source files. -->
    <dependency><groupId>org.ow2.asm</groupId><artifactId>asm</artifactId><version>9.9.1</version><classifier>sources</classifier></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-simple</artifactId><version>1.7.36</version><classifier>sources</classifier></dependency>
  </dependencies>
</project>
