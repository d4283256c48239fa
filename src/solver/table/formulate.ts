/** A table as a graph. Supply left over goes to one more column; unmet demand comes from one more row. */
import { refuseNumber } from "../checks";
import { loadCosts } from "../costGrid";
import { toUnits } from "../decimals";
import type { Balancing, Formulation, Graph } from "../graph";
import { withKernel } from "../kernel/kernel";
import { measureQuantities, type Quantities } from "../quantityGrid";
import { cellOf, type Table } from "./table";

export function formulateTable<T>(table: Table, balancing: Balancing, use: (formulation: Formulation) => T): T {
  const { m, n, supply, demand, capacity, minimum, originMinimum } = table;
  const minimums = [minimum, originMinimum].filter((list) => list !== undefined);
  const capacities = capacity ? [capacity] : [];
  const quantities = measureQuantities({ supply, demand, minimums, capacities, mayCirculate: false }, balancing);
  const { leftOver, unmet } = quantities;

  const rows = m + (unmet === undefined ? 0 : 1);
  const columns = n + (leftOver === undefined ? 0 : 1);
  const hasUpper = capacity !== undefined || (originMinimum !== undefined && columns > n);
  const shape = { nodes: rows + columns, arcs: rows * columns, rows, hasLower: minimum !== undefined, hasUpper };

  return withKernel(shape, (kernel) => {
    const graph: Graph = {
      nodes: shape.nodes,
      arcs: shape.arcs,
      rows,
      columns,
      tails: kernel.tails,
      heads: kernel.heads,
      costs: kernel.trueCosts,
      lower: minimum && kernel.lowerBounds.fill(0),
      upper: hasUpper ? kernel.upperBounds.fill(Infinity) : undefined,
      nets: quantities.supply.concat(
        unmet ?? [],
        quantities.demand.concat(leftOver ?? []).map((units) => -units),
      ),
    };
    const refuse = (index: number): never => refuseNumber(table.costs[index], cellOf("costs", index, n));
    const costGrid = loadCosts(kernel, graph, { values: table.costs, width: n, sense: table.sense, refuse });
    loadBounds(graph, table, quantities);
    return use({
      graph,
      kernel,
      costGrid,
      quantityGrid: quantities.grid,
      spareSource: rows > m ? m : undefined,
      spareSink: columns > n ? rows + n : undefined,
      links: addSpareRoutes(graph, table),
    });
  });
}

function loadBounds({ columns, lower, upper }: Graph, table: Table, quantities: Quantities): void {
  if (!lower && !upper) return;
  const { m, n, capacity, minimum, originMinimum } = table;
  for (let row = 0; row < m; row++) {
    const own = (matrix: Float64Array): Float64Array => matrix.subarray(row * n, (row + 1) * n);
    if (lower && minimum) quantities.scaleBounds(own(minimum), lower.subarray(row * columns), 0);
    if (upper && capacity) quantities.scaleBounds(own(capacity), upper.subarray(row * columns), Infinity);
    if (upper && originMinimum?.[row] && columns > n) {
      const mayKeep = quantities.supply[row] - toUnits(originMinimum[row], quantities.grid.scale);
      upper[row * columns + n] = Math.max(0, Number(mayKeep));
    }
  }
}

function addSpareRoutes({ rows, columns, costs }: Graph, { m, n }: Table): Formulation["links"] {
  const links: Formulation["links"] = [];
  if (columns > n) for (let row = 0; row < m; row++) links.push({ arc: row * columns + n, node: row });
  if (rows > m)
    for (let column = 0; column < n; column++) links.push({ arc: m * columns + column, node: rows + column });
  for (const { arc } of links) costs[arc] = 0;
  if (rows > m && columns > n) costs[m * columns + n] = Infinity;
  return links;
}
