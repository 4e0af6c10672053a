def rows = new File(basedir, 'build.log').readLines().findAll { it.startsWith('module org.example.orchard: ') }
assert rows.size() == 2
assert rows[0].contains('"name":"Russet"')
assert rows[1].contains('"name":"Reinette"')
