<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.buckler</groupId>
    <artifactId>buckler-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>buckler-view</artifactId>
  <name>Buckler View</name>
  <description>The binder, templates, page host, dialogs and the application's entry point.</description>

  <dependencies>
    <dependency>
      <groupId>dev.buckler</groupId>
      <artifactId>buckler-viewmodel</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.buckler</groupId>
      <artifactId>buckler-host</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-controls</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>openjfx-monocle</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>de.sandec</groupId>
      <artifactId>JMemoryBuddy</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
