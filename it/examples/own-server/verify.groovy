import groovy.json.JsonSlurper

/** Starts a server, hands its address to the check, and stops it as Ctrl+C would. */
def serving(List command, File folder, Closure check) {
    def builder = new ProcessBuilder(command*.toString()).directory(folder).redirectErrorStream(true)
    builder.environment().put('JAVA_HOME', System.getProperty('java.home'))
    builder.environment().remove('RDF2RDB_TOKEN')
    def process = builder.start()
    try {
        def reader = process.inputStream.newReader()
        def output = ''
        while (!output.contains('Serving')) {
            def line = reader.readLine()
            assert line != null : output
            output += line + '\n'
        }
        assert !output.toUpperCase().contains('SLF4J') && !output.contains('[WARN')
        check(output.find(/http:\/\/127\.0\.0\.1:\d+\//))
    } finally {
        process.descendants().forEach { it.destroy() }
        process.destroy()
        process.waitFor()
    }
}

def names(String address) {
    new JsonSlurper().parseText(new URL(address).getText('UTF-8')).items*.name
}

def java = new File(System.getProperty('java.home'), 'bin/java')
def jar = [java, '-XX:TieredStopAtLevel=1', '-jar', 'target/own-server-1.0.jar', '--port', '0']

serving(jar, basedir) { address ->
    assert names(address + 'lighthouse?rql=country.name==England&sort=firstLit') == ['Bishop Rock', 'Eddystone']
    assert new URL(address + '-/assets/swagger-ui-bundle.js').text.contains('SwaggerUIBundle')
    def post = new URL(address + 'country').openConnection()
    post.doOutput = true
    post.setRequestProperty('Content-Type', 'application/json')
    post.outputStream.withWriter('UTF-8') { it << '{"name": "Wales"}' }
    assert post.responseCode == 201
}

// The serve goal, in a folder without a pom, finds the row that the packaged server wrote.
def empty = new File(basedir, 'target/no-pom')
empty.mkdirs()
def version = new File(basedir, 'pom.xml').text.find(/(?<=<rdf2rdb.version>)[^<]+/)
def mvn = new File(System.getProperty('maven.home'), File.separator == '/' ? 'bin/mvn' : 'bin/mvn.cmd')
def goal = [mvn, '-B', '--offline', "-Dmaven.repo.local=$localRepositoryPath",
            // Offline, Maven would otherwise ask which repository each file came from.
            '-Daether.enhancedLocalRepository.trackingFilename=untracked',
            "io.github.rdf2rdb:rdf2rdb-maven-plugin:$version:serve", '-Drdf2rdb.port=0',
            "-Drdf2rdb.database=${new File(basedir, 'lighthouses.db')}"]
serving(goal, empty) { address ->
    assert names(address + 'country?sort=name') == ['England', 'Scotland', 'Wales']
}
return true
