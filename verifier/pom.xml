<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scanless</groupId>
    <artifactId>scanless</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>scanless-verifier</artifactId>
  <description>Runs the source, the graph and the emitted files on traces, and proves them equal.</description>
  <dependencies>
    <dependency>
      <groupId>org.scanless</groupId>
      <artifactId>scanless-importers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.scanless</groupId>
      <artifactId>scanless-guard-config</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.core</artifactId>
    </dependency>
  </dependencies>
</project>
