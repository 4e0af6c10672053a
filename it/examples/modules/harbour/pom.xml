<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.example</groupId>
    <artifactId>waterways</artifactId>
    <version>1.0</version>
  </parent>

  <artifactId>harbour</artifactId>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.rdf2rdb</groupId>
        <artifactId>rdf2rdb-maven-plugin</artifactId>
        <version>${rdf2rdb.version}</version>
        <executions>
          <execution>
            <id>ships</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <sources>src/main/ships</sources>
              <packageName>org.example.harbour.ships</packageName>
              <name>Ships</name>
            </configuration>
          </execution>
          <execution>
            <id>tides</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <sources>src/main/tides</sources>
              <packageName>org.example.harbour.tides</packageName>
              <name>Tides</name>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
