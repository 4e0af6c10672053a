# What an application did to the databases after they were loaded.
PREFIX : <http://example.org/>

DELETE DATA { :reefs :pages 340 . :tides :tag "moon" } ;
INSERT DATA { :reefs :pages 341 . :lakes a :Book ; :title "Lakes"@en ; :tag "water" ; :publisher :quay }
