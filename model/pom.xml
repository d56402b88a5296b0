<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.odekit</groupId>
    <artifactId>odekit-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>odekit-model</artifactId>
  <description>Units, models, their solutions and the questions asked of them</description>

  <properties>
    <module.name>org.odekit.model</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.odekit</groupId>
      <artifactId>odekit-numeric</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
