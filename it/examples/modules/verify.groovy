def log = new File(basedir, 'build.log').text
assert log.count('Generating, because there is no earlier output') == 3
assert log.count('Database is up to date') == 3
assert !log.contains('[WARNING]')

def compiled = { module, path -> new File(basedir, "$module/target/classes/org/example/$module/$path") }
assert compiled('rivers', 'River.class').isFile()
assert compiled('harbour', 'Pilot.class').isFile()
assert compiled('harbour', 'ships/ShipDao.class').isFile()
assert compiled('harbour', 'tides/TideDao.class').isFile()
assert !compiled('harbour', 'ships/Tide.class').exists()

// The module filters its own resources, but not the database.
assert new File(basedir, 'rivers/target/classes/about.properties').text.contains('module = rivers')
def generated = new File(basedir, 'rivers/target/generated-resources/rdf2rdb/org/example/rivers/rivers.db')
assert Arrays.equals(compiled('rivers', 'rivers.db').bytes, generated.bytes)
