def log = new File(basedir, 'build.log').text.normalize()
assert log.contains('''\
Planets with hydrogen and a radius under 60,000 km:
  Neptune, 24622 km
  Saturn, 58232 km
  Uranus, 25362 km
Moons discovered since 1700:
  1787-01-11 Titania of Uranus
  1789-08-28 Enceladus of Saturn
  1846-10-10 Triton of Neptune
  1877-08-18 Phobos of Mars
With Deimos added, Mars has 2 moons.
''')
assert !log.contains('[WARNING]') && !log.contains('SLF4J')
