/** Reads a solved formulation as a network's result. */
import { findCut } from "../cut";
import { exactSum } from "../decimals";
import { explainCut, formatNumber } from "../explain";
import type { Flow } from "../graph";
import type { Infeasibility, Optimum } from "../optimise";
import { ProofError } from "../proof";
import { isExact, leftOf, PivotLog, readTotal, toAmount, toCost } from "../readout";
import type { InfeasibleNetworkResult, Method, NetworkRoute, NetworkShipment } from "../types";
import type { OptimalNetworkResult, UnboundedNetworkResult } from "../types";
import type { NetworkFormulation } from "./formulate";
import type { LaneNetwork } from "./lanes";

/** Moves all potentials so that a unit is worth 0 where some are left over, or else at the origin where it is worth least. */
export function tidyPotentials({ places }: LaneNetwork, formulation: NetworkFormulation, potentials: bigint[]): void {
  const origins = formulation.stores.filter((_, place) => places[place].role === "supply");
  const highest = origins.reduce((best, node) => (potentials[node] > potentials[best] ? node : best), origins[0] ?? 0);
  const level = potentials[formulation.spareSink ?? formulation.spareSource ?? highest];
  potentials.forEach((potential, node) => (potentials[node] = potential - level));
}

export function readShipments(network: LaneNetwork, formulation: NetworkFormulation, flows: Flow[]): NetworkShipment[] {
  const { places, froms, tos } = network;
  const shipments: NetworkShipment[] = [];
  for (const { arc: lane, amount: units } of flows) {
    const amount = lane < froms.length ? toAmount(formulation, units) : 0;
    if (amount > 0) shipments.push({ from: places[froms[lane]].name, to: places[tos[lane]].name, lane, amount });
  }
  return shipments;
}

function routeReader(
  { places, froms, tos }: LaneNetwork,
  { extraArcs, placeOf }: Pick<NetworkFormulation, "extraArcs" | "placeOf">,
): (arc: number) => NetworkRoute {
  const nameOf = (node: number): string | null => places[placeOf[node]]?.name ?? null;
  return (arc) => {
    if (arc < 0) return { from: null, to: nameOf(-1 - arc) };
    if (arc < froms.length) return { from: places[froms[arc]].name, to: places[tos[arc]].name, lane: arc };
    const { tail, head } = extraArcs[arc - froms.length];
    return { from: nameOf(tail), to: nameOf(head) };
  };
}

export function readOptimum(
  network: LaneNetwork,
  formulation: NetworkFormulation,
  optimum: Optimum,
  method: Method,
): OptimalNetworkResult {
  const { places, costs } = network;
  const { graph, extraArcs, placeOf, exits, spareSink, spareSource } = formulation;
  const unused = places.map(() => 0);
  const unmet = places.map(() => 0);
  for (const { arc, amount } of optimum.flows) {
    const [tail, head] = [graph.tails[arc], graph.heads[arc]];
    if (head === spareSink) {
      unused[placeOf[tail]] = leftOf(formulation, places[placeOf[tail]].quantity, graph.nets[tail], amount);
    } else if (tail === spareSource) {
      unmet[placeOf[head]] = leftOf(formulation, places[placeOf[head]].quantity, -graph.nets[head], amount);
    }
  }
  const totalCost = readTotal(formulation, optimum, (arc) => costs[arc] ?? extraArcs[arc - costs.length].cost ?? 0);
  const worthAt = (node: number): number => toCost(formulation, -optimum.potentials[node]);
  return {
    status: "optimal",
    totalCost,
    shipments: readShipments(network, formulation, optimum.flows),
    potentials: places.map(({ role }, place) => worthAt(role === "demand" ? place : exits[place])),
    unused,
    unmet,
    steps: new PivotLog(formulation, optimum.log, totalCost, routeReader(network, { extraArcs, placeOf })),
    method,
    exact: isExact(formulation),
  };
}

export function readInfeasibility(
  { places }: LaneNetwork,
  formulation: NetworkFormulation,
  infeasibility: Infeasibility,
  locale: string | undefined,
): InfeasibleNetworkResult {
  const { placeOf } = formulation;
  const nameOf = (node: number): string => places[placeOf[node]].name;
  const { message, cut, nodes } = explainCut(formulation, findCut(formulation, infeasibility), nameOf, locale);
  return { status: "infeasible", message, cut: { ...cut, nodes: [...new Set(nodes.map((node) => placeOf[node]))] } };
}

const MAX_LOOP_NAMES = 12;

export function readLoop(
  { places, froms, tos, costs, sense }: LaneNetwork,
  { graph }: NetworkFormulation,
  arcs: number[],
  locale: string | undefined,
): UnboundedNetworkResult {
  const found = arcs.filter((arc) => arc < costs.length);
  const first = found.reduce((best, lane, index) => (lane < found[best] ? index : best), 0);
  const loop = [...found.slice(first), ...found.slice(0, first)];
  const gain = (sense === "max" ? 1 : -1) * exactSum(loop.map((lane) => costs[lane]));
  const isClosed = loop.every((lane, index) => tos[lane] === froms[loop[(index + 1) % loop.length]]);
  if (!isClosed || !(gain > 0) || arcs.some((arc) => (graph.upper?.[arc] ?? Infinity) < Infinity)) {
    throw new ProofError("no loop shows that the total has no limit");
  }
  const names = loop.map((lane) => places[froms[lane]].name);
  const stops = [...names.slice(0, MAX_LOOP_NAMES), ...(names.length > MAX_LOOP_NAMES ? ["…"] : []), names[0]];
  const message =
    `Each unit sent round ${stops.join(" → ")} ${sense === "max" ? "earns" : "saves"} ${formatNumber(gain, locale)}, ` +
    "and nothing limits how many go. Give one of these lanes a capacity, or correct its cost.";
  return { status: "unbounded", message, loop };
}
