<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.diskclique</groupId>
    <artifactId>diskclique-parent</artifactId>
    <version>2.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>diskclique-spark</artifactId>
  <description>The build of a folder of parts, on a cluster.</description>

  <properties>
    <spark.version>4.3.0</spark.version>
    <!-- Spark's own, so that its tests do not mix two versions. -->
    <parquet.version>1.17.0</parquet.version>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.diskclique</groupId>
      <artifactId>diskclique</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.diskclique</groupId>
      <artifactId>diskclique-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- Spark's version, in place of POI's older one. -->
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-api</artifactId>
      <version>2.25.4</version>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>io.github.diskclique</groupId>
      <artifactId>diskclique</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.diskclique</groupId>
      <artifactId>diskclique-cli</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${root}/target/spark/diskclique-spark.jar</outputFile>
              <!-- Spark has its own Jackson, Guava, Parquet and logging. -->
              <artifactSet>
                <includes>
                  <include>io.github.diskclique:*</include>
                  <include>org.locationtech.*:*</include>
                  <include>it.unimi.dsi:*</include>
                  <include>net.sf.geographiclib:*</include>
                  <include>info.picocli:*</include>
                  <include>de.siegmar:*</include>
                  <include>com.github.albfernandez:*</include>
                  <include>org.brotli:*</include>
                </includes>
              </artifactSet>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>io.github.diskclique.cli.SparkMain</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1</argLine>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <SPARK_LOCAL_HOSTNAME>127.0.0.1</SPARK_LOCAL_HOSTNAME>
          </environmentVariables>
          <systemPropertyVariables>
            <log4j2.configurationFile>src/spark/log4j2.properties</log4j2.configurationFile>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
