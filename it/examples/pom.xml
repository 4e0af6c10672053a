<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.rdf2rdb</groupId>
    <artifactId>rdf2rdb-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>rdf2rdb-examples</artifactId>
  <packaging>pom</packaging>
  <name>rdf2rdb examples</name>
  <description>Builds each folder's project with the plugin, as a user would, and checks it with its verify.groovy.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.rdf2rdb</groupId>
      <artifactId>rdf2rdb-maven-plugin</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <configuration>
          <projectsDirectory>${project.basedir}</projectsDirectory>
          <pomIncludes>
            <pomInclude>*/pom.xml</pomInclude>
          </pomIncludes>
          <cloneProjectsTo>${project.build.directory}/projects</cloneProjectsTo>
          <!-- The artifacts under test are installed here, and never in the user's own repository. -->
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <postBuildHookScript>verify</postBuildHookScript>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
          <goals>
            <goal>verify</goal>
          </goals>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <includes>
              <include>**/src/**/*.java</include>
            </includes>
            <excludes>
              <exclude>target/**</exclude>
            </excludes>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Error Prone on the examples, whose own poms stay as plain as a user's. -->
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>com.google.errorprone</groupId>
          <artifactId>error_prone_core</artifactId>
          <version>${errorprone.version}</version>
          <scope>provided</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <includeScope>compile</includeScope>
                  <outputProperty>errorprone.path</outputProperty>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <configuration>
              <!-- Relative to each example's copy, so that a space in the checkout's path does no harm. -->
              <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC @../../../../../.mvn/jvm.config</mavenOpts>
              <properties>
                <!-- Only the older way to call javac reads JDK_JAVAC_OPTIONS. -->
                <maven.compiler.forceLegacyJavacApi>true</maven.compiler.forceLegacyJavacApi>
              </properties>
              <environmentVariables>
                <JDK_JAVAC_OPTIONS>-Werror -XDcompilePolicy=simple --should-stop=ifError=FLOW -proc:none -processorpath '${errorprone.path}' '${errorprone.options}'</JDK_JAVAC_OPTIONS>
              </environmentVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>skip-examples</id>
      <activation>
        <property>
          <name>skipTests</name>
          <value>true</value>
        </property>
      </activation>
      <properties>
        <invoker.skip>true</invoker.skip>
      </properties>
    </profile>
    <profile>
      <!-- Runs the first example alone, and shows what it prints. -->
      <id>example</id>
      <properties>
        <invoker.test>solar-system</invoker.test>
        <invoker.streamLogs>true</invoker.streamLogs>
        <invoker.quiet>true</invoker.quiet>
      </properties>
    </profile>
  </profiles>
</project>
