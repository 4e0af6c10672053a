package io.github.rdf2rdb.graph.internal.plan;

import io.github.rdf2rdb.graph.internal.read.Fragment;
import io.github.rdf2rdb.graph.internal.read.Projection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.expr.Expr;

/**
 * One SELECT, and how its rows become solutions.
 *
 * @param residual filters that are still to be applied to the solutions
 */
public record SqlQuery(Fragment sql, Map<Var, Projection.Reader> readers, List<Expr> residual) {
    public SqlQuery limited(long limit, long offset) {
        Fragment clause = Fragment.with(" LIMIT ? OFFSET ?", limit, offset);
        return new SqlQuery(sql.then("", clause), readers, residual);
    }

    public Binding solution(ResultSet row, Binding parent) throws SQLException {
        BindingBuilder builder = Binding.builder(parent);
        for (Map.Entry<Var, Projection.Reader> variable : readers.entrySet()) {
            Node term = variable.getValue().read(row);
            if (term != null) {
                builder.add(variable.getKey(), term);
            }
        }
        return builder.build();
    }
}
