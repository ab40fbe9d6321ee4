<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.blr</groupId>
    <artifactId>blr-workbench</artifactId>
    <version>1.3.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.blr.tests</module>
    <module>org.blr.ui.tests</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>target-platform-configuration</artifactId>
          <configuration>
            <dependency-resolution>
              <extraRequirements>
                <!-- The tests run on all of the product's bundles. -->
                <requirement><type>eclipse-feature</type><id>org.blr.feature</id><versionRange>0.0.0</versionRange></requirement>
              </extraRequirements>
            </dependency-resolution>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <failIfNoTests>false</failIfNoTests>
            <trimStackTrace>true</trimStackTrace>
            <forkedProcessTimeoutInSeconds>3000</forkedProcessTimeoutInSeconds>
            <argLine>${blr.testOptions}</argLine>
            <environmentVariables><LC_ALL>C.UTF-8</LC_ALL></environmentVariables>
            <systemProperties>
              <blr.root>${maven.multiModuleProjectDirectory}</blr.root>
              <blr.kills>${blr.kills}</blr.kills>
              <blr.study>${blr.study}</blr.study>
              <blr.trials>${blr.trials}</blr.trials>
              <blr.sessions>${blr.sessions}</blr.sessions>
              <blr.stride>${blr.stride}</blr.stride>
              <blr.watches>${blr.watches}</blr.watches>
              <blr.patience>${blr.patience}</blr.patience>
              <applicationXMI>org.blr.ui/Application.e4xmi</applicationXMI>
              <cssTheme>none</cssTheme>
              <persistState>false</persistState>
            </systemProperties>
            <bundleStartLevel>
              <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
              <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
            </bundleStartLevel>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <properties>
    <blr.kills>8</blr.kills>
    <blr.study>none</blr.study>
    <!-- Each test has its own default, which it takes unless these are numbers. -->
    <blr.trials>default</blr.trials>
    <blr.sessions>default</blr.sessions>
    <blr.stride>default</blr.stride>
    <blr.watches>default</blr.watches>
    <blr.patience>default</blr.patience>
  </properties>
</project>
