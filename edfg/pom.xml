<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scanless</groupId>
    <artifactId>scanless</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>scanless-edfg</artifactId>
  <description>The data-flow graph of one scan, and its supports.</description>
  <dependencies>
    <dependency>
      <groupId>org.scanless</groupId>
      <artifactId>scanless-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.com-github-javabdd</groupId>
      <artifactId>com.github.javabdd</artifactId>
    </dependency>
    <dependency>
      <groupId>org.scanless</groupId>
      <artifactId>scanless-importers</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
