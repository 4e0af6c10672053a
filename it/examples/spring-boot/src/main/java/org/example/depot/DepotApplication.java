package org.example.depot;

import java.nio.file.Path;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import tools.jackson.databind.json.JsonMapper;

/** Places one order that succeeds, and one that Spring rolls back. */
@SpringBootApplication
public class DepotApplication {
    public static void main(String[] args) {
        SpringApplication.run(DepotApplication.class, args).close();
    }

    @Bean
    DepotDatabase depot(DataSource dataSource, @Value("${depot.file}") String file) {
        // A DataSource needs a database that exists. Opening the path creates it from the bundled data, once.
        DepotDatabase.open(Path.of(file)).close();
        return DepotDatabase.open(dataSource);
    }

    @Bean
    CommandLineRunner tour(DepotDatabase db, Ordering ordering, JsonMapper json) {
        return args -> {
            for (long quantity : new long[] {30, 500}) {
                try {
                    ordering.order("Bolt", quantity);
                    System.out.print("Ordered " + quantity + " of Bolt.");
                } catch (IllegalStateException e) {
                    System.out.print("Refused: " + e.getMessage() + ".");
                }
                long stock = db.part().find("name==Bolt").get(0).getStock();
                System.out.println(
                        " In stock: " + stock + ". Orders: " + db.purchase().count() + ".");
            }
            System.out.println(
                    json.writeValueAsString(db.part().find("name==Bolt").get(0)));

            Part part = json.readValue("{\"name\": \"Washer\", \"price\": 1234567890.0123456789}", Part.class);
            System.out.println("Read from JSON: " + part.getName() + ", " + part.getPrice());
        };
    }
}
