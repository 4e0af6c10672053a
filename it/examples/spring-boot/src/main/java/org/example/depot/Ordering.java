package org.example.depot;

import io.github.rdf2rdb.runtime.Ref;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Takes parts from stock. */
@Service
public class Ordering {
    private final DepotDatabase db;

    Ordering(DepotDatabase db) {
        this.db = db;
    }

    /** Writes first and checks afterwards, to show that an exception undoes both writes. */
    @Transactional
    public void order(String name, long quantity) {
        Part part = db.part().where(PartFields.NAME.eq(name)).first().orElseThrow();
        long inStock = part.getStock();
        part.setStock(inStock - quantity);
        db.part().update(part);

        Purchase purchase = new Purchase();
        purchase.setPart(Ref.to(part));
        purchase.setQuantity(quantity);
        db.purchase().insert(purchase);

        if (quantity > inStock) {
            throw new IllegalStateException("only " + inStock + " of " + name + " left");
        }
    }
}
