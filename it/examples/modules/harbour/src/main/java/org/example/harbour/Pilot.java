package org.example.harbour;

import java.util.List;
import org.example.harbour.ships.Ship;
import org.example.harbour.tides.Tide;
import org.example.harbour.tides.TideFields;
import org.example.harbour.tides.TidesDatabase;

/** Uses the classes of both executions. */
public final class Pilot {
    private Pilot() {}

    public static List<Tide> deepEnoughFor(Ship ship, TidesDatabase tides) {
        return tides.tide().find(TideFields.DEPTH.gt(ship.getDraught()));
    }
}
