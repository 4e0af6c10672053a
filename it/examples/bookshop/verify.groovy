def log = new File(basedir, 'build.log').text.normalize()
assert log.contains('''\
0 added, 0 changed, 0 removed
1 Emma, 474 pages, 5 euros, shelf A1
3 Nostromo, 480 pages, 11 euros, shelf B1
4 Walden, 352 pages, 7 euros, shelf B2
5 Local Walks, 64 pages, 4 euros, shelf Counter
''')

assert log.contains('ALTER TABLE "book" ADD COLUMN "author_id"')
assert log.contains('Resources: 3 added, 2 changed, 1 removed, 0 moved to another table. Conflicts: 0.')

// The price, the deletion and the row of the application all stay, and so do the ids.
assert log.contains('''\
3 added, 2 changed, 1 removed
1 Emma, 512 pages, 5 euros, shelf null
4 Walden, 352 pages, 7 euros, shelf null
5 Local Walks, 64 pages, 4 euros, shelf Counter
6 Dracula, 418 pages, 10 euros, shelf null
''')
assert new File(basedir, 'rdf2rdb.lock').text.contains('"name": "shelf"')
assert new File(basedir, 'target/classes/org/example/bookshop/AuthorDao.class').exists()
