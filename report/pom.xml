<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scanless</groupId>
    <artifactId>scanless</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>scanless-report</artifactId>
  <description>Response times, and the files that present them.</description>
  <dependencies>
    <dependency>
      <groupId>org.scanless</groupId>
      <artifactId>scanless-verifier</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.com-github-javabdd</groupId>
      <artifactId>com.github.javabdd</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.freemarker</groupId>
      <artifactId>freemarker</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
  </dependencies>
</project>
