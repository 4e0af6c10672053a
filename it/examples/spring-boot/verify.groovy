def log = new File(basedir, 'build.log').text.normalize()
assert log.contains('''\
Ordered 30 of Bolt. In stock: 70. Orders: 2.
Refused: only 70 of Bolt left. In stock: 70. Orders: 2.
''')
assert log.contains('"name":"Bolt","price":0.35,"stock":70}')
assert log.contains('Read from JSON: Washer, 1234567890.0123456789')
