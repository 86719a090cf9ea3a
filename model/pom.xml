<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scanless</groupId>
    <artifactId>scanless</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>scanless-model</artifactId>
  <description>The typed source model, values, operators, dialects and diagnostics.</description>
</project>
