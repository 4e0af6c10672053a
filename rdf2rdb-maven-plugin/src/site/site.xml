<?xml version="1.0" encoding="UTF-8"?>
<site xmlns="http://maven.apache.org/SITE/2.0.0" name="rdf2rdb">
  <body>
    <menu name="Manual">
      <item name="Overview" href="../index.html"/>
    </menu>
    <menu name="Reference">
      <item name="Goals" href="plugin-info.html"/>
    </menu>
  </body>
</site>
