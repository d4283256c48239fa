import type { Model } from "../model/model";
import { difference, sum, tidy } from "./numbers";
import { type Place, placesOf } from "./places";
import { totalsOf } from "./plan";
import { type RouteList, routesOf, signedCharge } from "./routes";
import type { SheetPlanCheck, Solved } from "./types";
import { formatNumber, routeName, senseOf, wordsFor } from "./words";

/** Excel Solver's own precision: the plans that it leaves miss their limits by this much. */
const TOLERANCE = 1e-6;
const MAX_FAULTS = 5;

type Say = (value: number) => string;

function exceeds(a: number, b: number): boolean {
  return a - b > TOLERANCE * Math.max(1, Math.abs(b) / 1000);
}

/** What leaves and what reaches each place, by its index. */
function flowsOf(model: Model, plan: Float64Array): { sent: number[]; received: number[] } {
  if (model.kind === "table") {
    const { supply, demand } = model.problem;
    const flows = { sent: supply.map(() => 0), received: demand.map(() => 0) };
    plan.forEach((amount, route) => {
      flows.sent[Math.floor(route / demand.length)] += amount;
      flows.received[route % demand.length] += amount;
    });
    return flows;
  }
  const { nodes, lanes } = model.network;
  const indexOf = new Map(nodes.map(({ name }, index) => [name, index]));
  const flows = { sent: nodes.map(() => 0), received: nodes.map(() => 0) };
  lanes.forEach(({ from, to }, lane) => {
    flows.sent[indexOf.get(from) as number] += plan[lane];
    flows.received[indexOf.get(to) as number] += plan[lane];
  });
  return flows;
}

function* routeFaults(routes: RouteList, plan: Float64Array, say: Say): Generator<string> {
  for (let route = 0; route < routes.size; route++) {
    const carries = (why: string): string => `${routeName(routes.named(route))} carries ${say(plan[route])}, ${why}`;
    if (routes.cost(route) === Infinity) {
      if (exceeds(Math.abs(plan[route]), 0)) yield carries("but there is no such route");
    } else if (exceeds(plan[route], routes.capacity(route))) {
      yield carries(`above its capacity of ${say(routes.capacity(route))}`);
    } else if (exceeds(routes.minimum(route), plan[route])) {
      yield carries(`below its minimum of ${say(routes.minimum(route))}`);
    }
  }
}

function* placeFaults(solved: Solved, plan: Float64Array, say: Say): Generator<string> {
  const { model } = solved;
  const { origins, destinations, hubs } = placesOf(model);
  const { sent, received } = flowsOf(model, plan);
  const nodes = model.kind === "network" ? model.network.nodes : null;
  const shipped = ({ index }: Place): number => sent[index] - (nodes ? received[index] : 0);
  const kept = ({ index }: Place): number => received[index] - (nodes ? sent[index] : 0);
  const optimum = totalsOf(solved);

  for (const origin of origins) {
    const { name, quantity, index } = origin;
    const least = (model.kind === "table" ? model.problem.originMinimum?.[index] : nodes?.[index].originMinimum) ?? 0;
    const ships = `${name} ships ${say(shipped(origin))}`;
    if (exceeds(shipped(origin), quantity)) yield `${ships} but has ${say(quantity)}`;
    if (exceeds(least, shipped(origin))) yield `${ships} but must ship ${say(least)}`;
  }
  for (const destination of destinations) {
    const [amount, demand] = [kept(destination), destination.quantity];
    if (exceeds(amount, demand) || exceeds(optimum.unmet === 0 ? demand : 0, amount)) {
      yield `${destination.name} gets ${say(amount)} but needs ${say(demand)}`;
    }
  }
  for (const hub of hubs) {
    if (exceeds(Math.abs(kept(hub)), 0)) {
      yield `${hub.name} receives ${say(received[hub.index])} but sends ${say(sent[hub.index])}`;
    }
  }
  for (const [index, { name, throughput }] of nodes?.entries() ?? []) {
    const passing = Math.min(sent[index], received[index]);
    if (exceeds(passing, throughput ?? Infinity)) yield `${say(passing)} passes through ${name}, above its limit`;
  }
  const delivered = sum(destinations.map(kept));
  if (optimum.unmet > 0 && exceeds(optimum.delivered, delivered)) {
    yield `it delivers ${say(delivered)} where ${say(optimum.delivered)} is possible`;
  }
}

function totalOf(model: Model, routes: RouteList, plan: Float64Array): number | null {
  const costs: number[] = [];
  for (let route = 0; route < routes.size; route++) {
    if (plan[route] === 0) continue;
    if (routes.cost(route) < Infinity) costs.push(tidy(plan[route] * routes.fullCost(route)));
    else if (exceeds(Math.abs(plan[route]), 0)) return null;
  }
  if (model.kind === "network") {
    const { sent, received } = flowsOf(model, plan);
    model.network.nodes.forEach(({ net, originCost }, node) => {
      if (net > 0) costs.push(tidy(signedCharge(model, originCost) * (sent[node] - received[node])));
    });
  }
  return sum(costs);
}

/** The plan that the sheet already holds, beside the optimum. Null when it holds none. */
export function checkSheetPlan(solved: Solved, locale?: string): SheetPlanCheck | null {
  const { model, result } = solved;
  const plan = model.sheetPlan?.map((amount) => (Number.isFinite(amount) ? amount : 0));
  if (!plan?.some((amount) => amount !== 0)) return null;
  const say: Say = (value) => formatNumber(value, locale);
  const routes = routesOf(model);
  const { verb, better } = wordsFor(model);

  const faults: string[] = [];
  for (const search of [routeFaults(routes, plan, say), placeFaults(solved, plan, say)]) {
    for (const fault of search) if (faults.length === MAX_FAULTS || faults.push(fault) === MAX_FAULTS) break;
  }
  const total = totalOf(model, routes, plan);
  if (total === null || faults.length > 0) {
    const price = total === null ? "" : `${verb} ${say(total)}, but `;
    const message = `The plan on your sheet ${price}is not feasible. In it, ${faults.join("; ")}.`;
    return { total, gain: null, faults, message };
  }
  const lead = senseOf(model) === "min" ? difference(total, result.totalCost) : difference(result.totalCost, total);
  const gain = lead > Math.abs(total) * 1e-9 ? lead : 0;
  const verdict = gain > 0 ? `; this one ${verb} ${say(gain)} ${better}` : ", so it is optimal too";
  return { total, gain, faults, message: `The plan on your sheet ${verb} ${say(total)}${verdict}.` };
}
