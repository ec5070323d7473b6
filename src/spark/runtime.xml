<?xml version="1.0" encoding="UTF-8"?>
<!-- Spark with the very dependencies that it asks for, which the project's own would override.
     tools/diskclique-spark fetches these, and passes the version that the pom.xml beside this names. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>io.github.diskclique</groupId>
  <artifactId>spark-runtime</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
    </dependency>
  </dependencies>
</project>
