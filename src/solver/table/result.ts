/** Reads a solved formulation as a table's result. */
import { findCut } from "../cut";
import { explainCut } from "../explain";
import type { Flow, Formulation, Graph } from "../graph";
import type { Infeasibility, Optimum } from "../optimise";
import { isExact, leftOf, PivotLog, readTotal, toAmount, toCost } from "../readout";
import type { InfeasibleResult, Method, OptimalResult, Route } from "../types";
import type { Table } from "./table";

/** Takes the table's size apart from the graph, so that a result's log does not keep the kernel's memory alive. */
export function routeReader(rows: number, columns: number): (arc: number) => Route {
  return (arc) => {
    if (arc >= 0) return { from: Math.floor(arc / columns), to: arc % columns };
    const node = -1 - arc;
    return node < rows ? { from: node, to: -1 } : { from: -1, to: node - rows };
  };
}

/** Moves all potentials so that they read as shadow prices, and gives empty lines the price of their first unit. */
export function tidyPotentials({ graph, spareSink, spareSource }: Formulation, potentials: bigint[]): void {
  const { rows, nets } = graph;
  let zero = spareSink ?? spareSource;
  if (zero === undefined) {
    const weight = (row: number): number => Number(nets[row] > 0n);
    zero = 0;
    for (let row = 1; row < rows; row++) {
      if (weight(row) === weight(zero) ? potentials[row] > potentials[zero] : weight(row) > 0) zero = row;
    }
  }
  const level = potentials[zero];
  for (let node = 0; node < graph.nodes; node++) potentials[node] -= level;

  const emptyLines: number[] = [];
  nets.forEach((net, node) => net === 0n && node !== zero && node !== spareSource && emptyLines.push(node));
  for (const node of emptyLines.filter((line) => line < rows)) {
    const price = bestPrice(graph, potentials, node);
    potentials[node] = spareSource === undefined && (price === undefined || price > 0n) ? 0n : (price ?? 0n);
  }
  for (const node of emptyLines.filter((line) => line >= rows)) {
    potentials[node] = -(bestPrice(graph, potentials, node) ?? 0n);
  }
}

/** The least of cost − v over a row's open routes, or of cost − u over a column's. */
function bestPrice({ rows, columns, costs, upper }: Graph, potentials: bigint[], line: number): bigint | undefined {
  const isRow = line < rows;
  let best: bigint | undefined;
  for (let index = 0; index < (isRow ? columns : rows); index++) {
    const arc = isRow ? line * columns + index : index * columns + line - rows;
    if (costs[arc] === Infinity || upper?.[arc] === 0) continue;
    const price = BigInt(costs[arc]) + (isRow ? potentials[rows + index] : -potentials[index]);
    if (best === undefined || price < best) best = price;
  }
  return best;
}

/** Splits a plan into the user's routes and what the spare row and column carry. */
function readPlan(
  { m, n, supply, demand }: Table,
  formulation: Formulation,
  flows: Flow[],
): Pick<OptimalResult, "shipments" | "unused" | "unmet"> {
  const { graph } = formulation;
  const plan = { shipments: [] as OptimalResult["shipments"], unused: supply.map(() => 0), unmet: demand.map(() => 0) };
  for (const { arc, amount: units } of flows) {
    const [from, to] = [Math.floor(arc / graph.columns), arc % graph.columns];
    const amount = toAmount(formulation, units);
    if (to === n) plan.unused[from] = leftOf(formulation, supply[from], graph.nets[from], units);
    else if (from === m) plan.unmet[to] = leftOf(formulation, demand[to], -graph.nets[graph.rows + to], units);
    else if (amount > 0) plan.shipments.push({ from, to, amount });
  }
  return plan;
}

export function readOptimum(table: Table, formulation: Formulation, optimum: Optimum, method: Method): OptimalResult {
  const { m, n } = table;
  const { rows, columns } = formulation.graph;
  const routeOf = routeReader(rows, columns);
  const totalCost = readTotal(formulation, optimum, (arc) => {
    const { from, to } = routeOf(arc);
    return from < m && to < n ? table.costs[from * n + to] : 0;
  });
  return {
    status: "optimal",
    totalCost,
    ...readPlan(table, formulation, optimum.flows),
    u: optimum.potentials.slice(0, m).map((units) => toCost(formulation, units)),
    v: optimum.potentials.slice(rows, rows + n).map((units) => toCost(formulation, -units)),
    steps: new PivotLog(formulation, optimum.log, totalCost, routeOf),
    method,
    exact: isExact(formulation),
  };
}

export function readInfeasibility(
  table: Table,
  formulation: Formulation,
  infeasibility: Infeasibility,
  locale: string | undefined,
): InfeasibleResult {
  const { rows } = formulation.graph;
  const nameOf = (node: number): string => (node < rows ? table.originName(node) : table.destinationName(node - rows));
  const { message, cut, nodes } = explainCut(formulation, findCut(formulation, infeasibility), nameOf, locale);
  const origins = nodes.filter((node) => node < rows);
  const destinations = nodes.filter((node) => node >= rows).map((node) => node - rows);
  return { status: "infeasible", message, cut: { ...cut, origins, destinations } };
}
