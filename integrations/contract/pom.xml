<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.waymark</groupId>
    <artifactId>waymark-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>waymark-contract</artifactId>
  <name>Waymark URL contract</name>
  <description>Lists an application's routes, and finds the old links that a change would break, in any build.</description>

  <dependencies>
    <dependency>
      <groupId>dev.waymark</groupId>
      <artifactId>waymark-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- For the syntax and precedence of Spring's paths. It brings none of Spring's jars. -->
    <dependency>
      <groupId>dev.waymark</groupId>
      <artifactId>waymark-spring</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dk.brics</groupId>
      <artifactId>automaton</artifactId>
      <version>1.12-4</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>dev.waymark</groupId>
      <artifactId>waymark-processor</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.waymark</groupId>
      <artifactId>waymark-test-support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- The tests call Waymark's processor themselves; javac must not pick it up for them. -->
          <compilerArgs combine.children="append">
            <arg>-proc:none</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
