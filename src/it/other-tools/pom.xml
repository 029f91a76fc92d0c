<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>example</groupId>
    <artifactId>examples</artifactId>
    <version>1.0</version>
  </parent>

  <artifactId>other-tools</artifactId>
  <packaging>pom</packaging>
  <description>numlit beside other compilers and plugins, one to a module.</description>

  <modules>
    <module>eclipse-compiler</module>
    <module>generated-sources</module>
    <module>jacoco</module>
    <module>latin-1</module>
    <module>lombok</module>
    <module>multi-release</module>
    <module>old-compiler-plugin</module>
    <module>processor</module>
  </modules>
</project>
