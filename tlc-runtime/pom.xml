<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.theorylisp</groupId>
    <artifactId>tlc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tlc-runtime</artifactId>
  <description>What compiled programs need in order to run. It depends on the JDK alone.</description>

  <properties>
    <!-- Every compiled jar carries these classes, and the names of local variables would be a seventh of it. -->
    <maven.compiler.debuglevel>lines,source</maven.compiler.debuglevel>
  </properties>
</project>
