<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.2.0</version>
    <relativePath/>
  </parent>

  <groupId>org.example</groupId>
  <artifactId>depot</artifactId>
  <version>1.0</version>
  <description>The DAOs in Spring Boot, on its DataSource and inside its transactions.</description>

  <properties>
    <rdf2rdb.version>@project.version@</rdf2rdb.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.rdf2rdb</groupId>
      <artifactId>rdf2rdb-runtime</artifactId>
      <version>${rdf2rdb.version}</version>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-jdbc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-jackson</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.rdf2rdb</groupId>
        <artifactId>rdf2rdb-maven-plugin</artifactId>
        <version>${rdf2rdb.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <commandlineArgs>--enable-native-access=ALL-UNNAMED -classpath %classpath org.example.depot.DepotApplication</commandlineArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
