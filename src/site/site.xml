<?xml version="1.0" encoding="UTF-8"?>
<site xmlns="http://maven.apache.org/SITE/2.0.0" name="rdf2rdb">
  <skin>
    <groupId>org.apache.maven.skins</groupId>
    <artifactId>maven-fluido-skin</artifactId>
    <version>2.1.0</version>
  </skin>
  <body>
    <menu name="Manual">
      <item name="Overview" href="index.html"/>
      <item name="Getting started" href="getting-started.html"/>
      <item name="Input" href="input.html"/>
      <item name="How RDF becomes tables" href="schema.html"/>
      <item name="Settings" href="settings.html"/>
      <item name="Queries" href="queries.html"/>
      <item name="PostgreSQL" href="postgresql.html"/>
      <item name="REST" href="rest.html"/>
      <item name="SPARQL" href="sparql.html"/>
      <item name="Existing databases" href="existing-databases.html"/>
      <item name="Inference" href="inference.html"/>
      <item name="SQL to SPARQL" href="translate.html"/>
      <item name="Updating" href="updating.html"/>
      <item name="Performance" href="performance.html"/>
      <item name="Limits" href="limits.html"/>
      <item name="File formats" href="formats.html"/>
      <item name="Architecture" href="architecture.html"/>
    </menu>
    <menu name="Reference">
      <item name="Goals" href="goals/plugin-info.html"/>
      <item name="Javadoc" href="apidocs/index.html"/>
    </menu>
  </body>
</site>
