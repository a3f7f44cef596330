<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: whoever imports this would get the parent's versions of Jetty and JUnit too. -->
  <groupId>dev.waymark</groupId>
  <artifactId>waymark-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Waymark BOM</name>
  <description>Gives all of Waymark's libraries one version.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.waymark</groupId>
        <artifactId>waymark-annotations</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waymark</groupId>
        <artifactId>waymark-client</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waymark</groupId>
        <artifactId>waymark-contract</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waymark</groupId>
        <artifactId>waymark-domains</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waymark</groupId>
        <artifactId>waymark-jackson</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waymark</groupId>
        <artifactId>waymark-jetty</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waymark</groupId>
        <artifactId>waymark-jte</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waymark</groupId>
        <artifactId>waymark-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waymark</groupId>
        <artifactId>waymark-multipart</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waymark</groupId>
        <artifactId>waymark-redis</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waymark</groupId>
        <artifactId>waymark-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waymark</groupId>
        <artifactId>waymark-servlet</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waymark</groupId>
        <artifactId>waymark-whatwg</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <!-- So that "mvn spotless:apply" finds the prefix in every module. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
