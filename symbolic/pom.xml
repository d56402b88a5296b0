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
  <artifactId>odekit-symbolic</artifactId>
  <description>Exact expressions, calculus, integration and dsolve</description>

  <properties>
    <module.name>org.odekit.symbolic</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>${hipparchus.version}</version>
    </dependency>
  </dependencies>
</project>
