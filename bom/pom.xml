<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.buckler</groupId>
    <artifactId>buckler-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>buckler-bom</artifactId>
  <packaging>pom</packaging>
  <name>Buckler BOM</name>
  <description>Keeps an application's Buckler artifacts at one version.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.buckler</groupId>
        <artifactId>buckler-inject</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.buckler</groupId>
        <artifactId>buckler-host</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.buckler</groupId>
        <artifactId>buckler-http</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.buckler</groupId>
        <artifactId>buckler-viewmodel</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.buckler</groupId>
        <artifactId>buckler-view</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.buckler</groupId>
        <artifactId>buckler-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.buckler</groupId>
        <artifactId>buckler-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- Drops the parent, whose versions of JUnit and the like an importer would get too. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <version>1.7.3</version>
        <configuration>
          <flattenMode>ossrh</flattenMode>
          <updatePomFile>true</updatePomFile>
          <outputDirectory>${project.build.directory}</outputDirectory>
          <pomElements>
            <dependencyManagement>interpolate</dependencyManagement>
            <dependencies>remove</dependencies>
            <profiles>remove</profiles>
          </pomElements>
        </configuration>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>flatten</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
