<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>conference</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>
  <description>Exports a database with what three rules infer, describes it in OWL, and translates a query.</description>

  <properties>
    <rdf2rdb.database>target/conference.db</rdf2rdb.database>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.rdf2rdb</groupId>
        <artifactId>rdf2rdb-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <id>load</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>load</goal>
            </goals>
          </execution>
          <execution>
            <id>export</id>
            <phase>package</phase>
            <goals>
              <goal>export</goal>
            </goals>
            <configuration>
              <output>target/stored.ttl</output>
              <inferredOutput>target/inferred.nt</inferredOutput>
              <rules>src/main/rules</rules>
              <entailment>rdfs</entailment>
              <ontologies>src/main/ontology/interests.ttl</ontologies>
            </configuration>
          </execution>
          <execution>
            <id>ontology</id>
            <phase>package</phase>
            <goals>
              <goal>map</goal>
            </goals>
            <configuration>
              <format>owl</format>
              <output>target/ontology.ttl</output>
            </configuration>
          </execution>
          <execution>
            <id>translate</id>
            <phase>package</phase>
            <goals>
              <goal>translate</goal>
            </goals>
            <configuration>
              <sql>SELECT title FROM paper WHERE year > 2020 ORDER BY title</sql>
              <output>target/recent.rq</output>
            </configuration>
          </execution>
          <execution>
            <id>run-the-translation</id>
            <phase>package</phase>
            <goals>
              <goal>sparql</goal>
            </goals>
            <configuration>
              <query>target/recent.rq</query>
              <output>target/recent.csv</output>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
