<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.rdf2rdb</groupId>
    <artifactId>rdf2rdb-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>rdf2rdb-benchmark</artifactId>
  <name>rdf2rdb benchmark</name>
  <description>Measures rdf2rdb beside its peers. Every build compiles it; only -Dbenchmark runs it.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <benchmark.runs>5</benchmark.runs>
    <benchmark.work>${project.build.directory}/work</benchmark.work>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.rdf2rdb</groupId>
      <artifactId>rdf2rdb-core</artifactId>
    </dependency>
    <dependency>
      <!-- Only so that the plugin is built first. A suite runs it in a Maven of its own. -->
      <groupId>io.github.rdf2rdb</groupId>
      <artifactId>rdf2rdb-maven-plugin</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.rdf2rdb</groupId>
      <artifactId>rdf2rdb-server</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.jena</groupId>
      <artifactId>jena-fuseki-main</artifactId>
      <version>5.6.0</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>benchmark</id>
      <activation>
        <property>
          <name>benchmark</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <arguments>
                    <argument>-Dshared.data=${shared.data}</argument>
                    <argument>-Dbenchmark.runs=${benchmark.runs}</argument>
                    <argument>-Dbenchmark.work=${benchmark.work}</argument>
                    <argument>-Dbenchmark.project=${maven.multiModuleProjectDirectory}</argument>
                    <argument>-Dbenchmark.version=${project.version}</argument>
                    <argument>-Dbenchmark.maven=${maven.home}</argument>
                    <argument>-Dbenchmark.repository=${settings.localRepository}</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>io.github.rdf2rdb.benchmark.Benchmark</argument>
                    <argument>${benchmark}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
