package org.example.solarsystem;

import io.github.rdf2rdb.runtime.Ref;
import java.time.LocalDate;
import java.util.List;

/** Reads and writes the generated database. The other classes of this package are generated from the Turtle file. */
public final class Tour {
    private Tour() {}

    public static void main(String[] args) {
        try (SolarSystemDatabase db = SolarSystemDatabase.openTemporary()) {
            System.out.println("Planets with hydrogen and a radius under 60,000 km:");
            for (Planet planet : db.planet().find("gas==hydrogen;radiusKm<60000")) {
                System.out.println("  " + planet.getName() + ", " + planet.getRadiusKm() + " km");
            }

            System.out.println("Moons discovered since 1700:");
            List<Moon> moons = db.moon()
                    .where(MoonFields.DISCOVERED.ge(LocalDate.of(1700, 1, 1)))
                    .orderBy(MoonFields.DISCOVERED.asc())
                    .with(MoonFields.PLANET)
                    .list();
            for (Moon moon : moons) {
                Planet planet = moon.getPlanet().get();
                System.out.println("  " + moon.getDiscovered() + " " + moon.getName() + " of " + planet.getName());
            }

            Moon deimos = new Moon();
            deimos.setName("Deimos");
            deimos.setPlanet(Ref.to(db.planet().find("name==Mars").get(0)));
            db.moon().insert(deimos);
            System.out.println("With Deimos added, Mars has " + db.moon().count("planet.name==Mars") + " moons.");
        }
    }
}
