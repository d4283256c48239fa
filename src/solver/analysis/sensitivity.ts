/** Ranges and prices, read off the given plan: it is set up as a basis again, and no cell is solved for separately. */
import type { Balancing } from "../graph";
import { InputError } from "../inputError";
import { formulateNetwork, type NetworkFormulation } from "../network/formulate";
import { type LaneNetwork, type Place, readNetwork } from "../network/lanes";
import { readShipments } from "../network/result";
import { checkEarlierPlan as checkNetworkPlan, optimiseNetwork } from "../network/solve";
import type { Optimum } from "../optimise";
import { leftOf, toCost } from "../readout";
import { checkEarlierPlan } from "../table/solve";
import { readTable, type Table } from "../table/table";
import type { EarlierNetworkPlan, EarlierPlan, Network, NetworkSensitivity, Problem, QuantityPrice } from "../types";
import type { NetworkResult, Result, Sensitivity } from "../types";
import { findAlternative } from "./alternative";
import { findMargins } from "./costRanges";
import { SparePaths } from "./prices";
import { type Residual, residualOf } from "./residual";

/** The change in the total for each unit that a quantity moves one way, and how far it can. */
interface Slope {
  change: number;
  length: number;
}

interface Slopes {
  /** By place. */
  slopes: (Slope | undefined)[];
  widest: boolean;
}

export function sensitivity(problem: Problem, result: EarlierPlan | Result): Sensitivity {
  const table = readTable(problem);
  const plan = planOf<EarlierPlan>(result);
  checkEarlierPlan(plan, "result", table);
  const { m, n } = table;
  const { network, laneOfCell } = asLanes(table);
  const { nodes, alternative, widest, ...byLane } = analyse(network, {
    shipments: plan.shipments.map(({ from, to, amount }) => ({
      from: "",
      to: "",
      lane: laneOfCell[from * n + to],
      amount,
    })),
    potentials: [...plan.u.map((price) => -price), ...plan.v],
  });
  const asRows = (values: number[]): number[][] =>
    table.supply.map((_, row) => table.demand.map((_, column) => values[laneOfCell[row * n + column]] ?? Infinity));
  return {
    reducedCost: asRows(byLane.reducedCost),
    costIncrease: asRows(byLane.costIncrease),
    costDecrease: asRows(byLane.costDecrease),
    supply: nodes.slice(0, m) as QuantityPrice[],
    demand: nodes.slice(m) as QuantityPrice[],
    widest,
    alternative:
      alternative?.map(({ lane, amount }) => ({ from: network.froms[lane], to: network.tos[lane] - m, amount })) ??
      null,
  };
}

export function networkSensitivity(given: Network, result: EarlierNetworkPlan | NetworkResult): NetworkSensitivity {
  const network = readNetwork(given);
  const plan = planOf<EarlierNetworkPlan>(result);
  checkNetworkPlan(plan, "result", network);
  return analyse(network, plan);
}

function planOf<Plan>(result: Plan | Result | NetworkResult): Plan {
  const status = (result as Result | undefined)?.status ?? "optimal";
  if (status !== "optimal") throw new InputError({ field: "result" }, `is ${status}, so it has no plan to analyse.`);
  return result as Plan;
}

function asLanes(table: Table): { network: LaneNetwork; laneOfCell: Int32Array } {
  const { m, n, costs, capacity, minimum, sense } = table;
  const laneOfCell = new Int32Array(m * n);
  const [froms, tos] = [new Int32Array(m * n), new Int32Array(m * n)];
  let lanes = 0;
  for (let cell = 0; cell < m * n; cell++) {
    laneOfCell[cell] = costs[cell] === Infinity ? -1 : lanes;
    if (costs[cell] === Infinity) continue;
    froms[lanes] = Math.floor(cell / n);
    tos[lanes++] = m + (cell % n);
  }
  const byLane = (values: Float64Array): Float64Array =>
    lanes === m * n ? values : values.filter((_, cell) => laneOfCell[cell] >= 0);
  const places: Place[] = [
    ...table.supply.map((quantity, row): Place => ({
      name: "",
      role: "supply",
      quantity,
      originMinimum: table.originMinimum?.[row],
    })),
    ...table.demand.map((quantity): Place => ({ name: "", role: "demand", quantity })),
  ];
  const bounds = { capacity: capacity && byLane(capacity), minimum: minimum && byLane(minimum) };
  const ends = { froms: froms.subarray(0, lanes), tos: tos.subarray(0, lanes) };
  return { network: { places, ...ends, costs: byLane(costs), ...bounds, sense }, laneOfCell };
}

function analyse(network: LaneNetwork, plan: EarlierNetworkPlan): NetworkSensitivity {
  const atPlan = <T>(
    balancing: Balancing,
    use: (at: NetworkFormulation, optimum: Optimum, residual: Residual) => T,
  ): T =>
    formulateNetwork(network, balancing, (formulation) => {
      const optimum = restore(network, formulation, plan);
      return use(formulation, optimum, residualOf(formulation, optimum));
    });

  const { ranges, toSpare, ...found } = atPlan({ ceiling: "supply" }, (formulation, optimum, residual) => {
    const { graph, spareSink } = formulation;
    const isBalanced = spareSink !== undefined && graph.nets[spareSink] === 0n;
    const toSpare = slopesOf(network, formulation, residual, true);
    const fromSpare = isBalanced ? undefined : slopesOf(network, formulation, residual, false);
    // No loop passes through a spare node that takes nothing.
    if (isBalanced)
      for (let arc = 0; arc < graph.arcs; arc++) if (graph.heads[arc] === spareSink) residual.rooms[2 * arc] = 0;
    return { toSpare, fromSpare, ranges: rangesOf(network, formulation, optimum, residual) };
  });
  // In a balanced problem, the changes that draw on the spare node tip it into shortage.
  const fromSpare =
    found.fromSpare ??
    atPlan({ ceiling: "demand" }, (formulation, _, residual) => slopesOf(network, formulation, residual, false));

  const nodes = network.places.map((place, index) => {
    const [more, less] = place.role === "supply" ? [toSpare, fromSpare] : [fromSpare, toSpare];
    return priceOf(place, more.slopes[index], less.slopes[index]);
  });
  return { ...ranges, nodes, widest: ranges.widest && toSpare.widest && fromSpare.widest };
}

/** Starts warm from the plan. If it is optimal, nothing moves. */
function restore(network: LaneNetwork, formulation: NetworkFormulation, plan: EarlierNetworkPlan): Optimum {
  const outcome = optimiseNetwork(network, formulation, { method: "fast", start: plan });
  if (outcome.status === "optimal") {
    const { tolerance, scale } = formulation.quantityGrid;
    const moved = new Map(readShipments(network, formulation, outcome.flows).map(({ lane, amount }) => [lane, amount]));
    const isKept = plan.shipments.every(
      ({ lane, amount }) =>
        Math.abs((moved.get(lane) ?? 0) - amount) <= (4 * Number(tolerance)) / scale + amount * 1e-12,
    );
    if (isKept && moved.size <= plan.shipments.length + Number(tolerance)) return outcome;
  }
  throw new InputError({ field: "result" }, "is not an optimal plan of this problem. Solve it again.");
}

function rangesOf(
  network: LaneNetwork,
  formulation: NetworkFormulation,
  { flows }: Optimum,
  residual: Residual,
): Omit<NetworkSensitivity, "nodes"> {
  const { sign, scale } = formulation.costGrid;
  const { margins, widest } = findMargins(formulation.graph, residual);
  const alternative = findAlternative(formulation, residual, flows);
  const byLane = (value: (lane: number) => number): number[] => {
    const values: number[] = [];
    for (let lane = 0; lane < network.costs.length; lane++) values.push(value(lane) / scale + 0);
    return values;
  };
  // A lower cost, or a higher profit, makes the move along a lane cheaper.
  const along = sign > 0 ? 0 : 1;
  return {
    reducedCost: byLane((lane) => sign * residual.reducedCosts[lane]),
    costDecrease: byLane((lane) => margins[2 * lane + along]),
    costIncrease: byLane((lane) => margins[2 * lane + 1 - along]),
    widest,
    alternative: alternative ? readShipments(network, formulation, alternative) : null,
  };
}

function slopesOf(
  { places }: LaneNetwork,
  formulation: NetworkFormulation,
  residual: Residual,
  inward: boolean,
): Slopes {
  const { graph, stores, costGrid } = formulation;
  const paths = new SparePaths(graph, residual, formulation.spareSink ?? formulation.spareSource ?? 0, inward);
  const slopes = places.map(({ role, quantity }, place): Slope | undefined => {
    if (role === "hub") return undefined;
    const { cost, units } = paths.priceAt(stores[place]);
    if (cost === undefined) return { change: costGrid.sign * Infinity, length: 0 };
    const change = toCost(formulation, cost);
    if (inward === (role === "supply")) return { change, length: units / formulation.quantityGrid.scale };
    const held = role === "supply" ? graph.nets[stores[place]] : -graph.nets[stores[place]];
    return { change, length: units >= held ? quantity : leftOf(formulation, quantity, held, BigInt(units)) };
  });
  return { slopes, widest: paths.widest };
}

function priceOf({ quantity }: Place, more: Slope | undefined, less: Slope | undefined): QuantityPrice | null {
  if (!more || !less) return null;
  const priceBelow = quantity > 0 ? 0 - less.change : more.change;
  const decrease = priceBelow === more.change ? less.length : 0;
  return { price: more.change, increase: more.length, decrease, priceBelow, decreaseBelow: less.length };
}
