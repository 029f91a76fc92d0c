<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>example</groupId>
    <artifactId>misconfigured</artifactId>
    <version>1.0</version>
  </parent>

  <artifactId>mismatched-numerics</artifactId>
  <description>Depends on a numlit-numerics that is older than the plugin.</description>

  <dependencies>
    <dependency>
      <groupId>io.numlit</groupId>
      <artifactId>numlit-numerics</artifactId>
      <version>0.0.1</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>../sources</sourceDirectory>
  </build>
</project>
