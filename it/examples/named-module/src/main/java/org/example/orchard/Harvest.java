package org.example.orchard;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;

/** Opens the starting copy from inside a named module, adds a row, and prints the large crops. */
public final class Harvest {
    private Harvest() {}

    public static void main(String[] args) throws JsonProcessingException {
        ObjectMapper json = new ObjectMapper();
        try (OrchardDatabase db = OrchardDatabase.openTemporary()) {
            db.apple().insert(json.readValue("{\"name\": \"Reinette\", \"crates\": 20}", Apple.class));
            for (Apple apple : db.apple().find("crates>10;name=regex=^R")) {
                System.out.println(Apple.class.getModule() + ": " + json.writeValueAsString(apple));
            }
        }
    }
}
