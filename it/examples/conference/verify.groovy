def inferred = new File(basedir, 'target/inferred.nt').readLines()
        .collect { it.replaceAll('<[^>]*[/#]|>| \\.$', '') }
assert inferred.sort() == [
        'member1 expertIn databases',
        'member1 interestedIn databases',
        'member1 knows member2',
        'member1 type Expert',
        'member2 interestedIn databases',
        'member2 interestedIn ontologies',
        'member2 knows member1',
        'member2 knows member3',
        'member3 interestedIn ontologies',
        'member3 knows member2']
assert !new File(basedir, 'target/stored.ttl').text.contains('knows')
assert new File(basedir, 'build.log').text.contains('knows.xml, rule knows added 4 triples')
assert new File(basedir, 'target/ontology.ttl').text.normalize().contains(':Paper\n    a owl:Class')
assert new File(basedir, 'target/recent.csv').readLines() == ['title', 'paper 3', 'paper 4']
