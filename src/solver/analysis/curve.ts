/** The optimum as one supply, demand or cost varies. Each point is a proved solve, started warm from the one before. */
import { checkChoice, checkIndex, checkObject, checkOptions, describe, isNumber, refuseNumber } from "../checks";
import { commonScale, exactSum, fromUnits, type Numbers } from "../decimals";
import type { Formulation } from "../graph";
import { InputError } from "../inputError";
import { formulateNetwork } from "../network/formulate";
import { readNetwork } from "../network/lanes";
import { readOptimum as readNetworkOptimum } from "../network/result";
import { optimiseNetwork } from "../network/solve";
import type { Infeasibility } from "../optimise";
import { toCost } from "../readout";
import { formulateTable } from "../table/formulate";
import { readOptimum } from "../table/result";
import { chooseStrategy, optimiseTable } from "../table/solve";
import { readTable } from "../table/table";
import type { CurvePoint, CurveRequest, Network, NetworkCurveRequest, OptimalNetworkResult } from "../types";
import type { OptimalResult, Problem, Sense, SolveOptions } from "../types";
import { type Probe, type Subject, trace } from "./trace";

/** Progress counts the points that have been solved. */
type CurveOptions = Pick<SolveOptions, "onProgress">;

export function costCurve(problem: Problem, request: CurveRequest, options: CurveOptions = {}): CurvePoint[] {
  const table = readTable(problem);
  checkRequest(request, options);
  const { of, origin = -1, destination = -1 } = request;
  if (of !== "demand") checkIndex(request.origin, "request.origin", table.m);
  if (of !== "supply") checkIndex(request.destination, "request.destination", table.n);

  if (of === "cost") table.costs = table.costs.slice();
  const [values, index] =
    of === "cost"
      ? [table.costs, origin * table.n + destination]
      : of === "supply"
        ? [table.supply, origin]
        : [table.demand, destination];
  const extra = of === "cost" ? (table.sense === "max" ? -1 : 1) * (problem.originCost?.[origin] ?? 0) : 0;
  const commitment = of === "supply" ? (table.originMinimum?.[origin] ?? 0) : -Infinity;
  values[index] = extra;
  const { supply, demand, capacity, minimum, originMinimum } = table;
  const others = of === "cost" ? [table.costs] : [supply, demand, capacity, minimum, originMinimum];

  let start: OptimalResult | undefined;
  const probe: Subject["probe"] = (value, ceiling) => {
    if (value < commitment) return belowCommitment(table.sense, value, commitment, (least) => probe(least, ceiling));
    values[index] = exactSum([value, extra]);
    return formulateTable(table, { ceiling }, (formulation) => {
      const outcome = optimiseTable(formulation, chooseStrategy(table, formulation, { method: "fast", start }));
      if (outcome.status === "infeasible") return noPlan(formulation, outcome, of);
      start = readOptimum(table, formulation, outcome, "fast");
      const carried = start.shipments.find(({ from, to }) => from === origin && to === destination)?.amount ?? 0;
      // Supply beyond a commitment can be left unused, whatever the commitment costs.
      const isKeepable = ceiling === "supply" && outcome.potentials[origin] > 0n;
      const slope = of === "cost" ? carried : of === "demand" ? start.v[destination] : isKeepable ? 0 : start.u[origin];
      return { status: "optimal", total: start.totalCost, slope, exact: start.exact };
    });
  };
  return traceRequest(request, options, probe, others, supply, demand);
}

export function networkCostCurve(
  given: Network,
  request: NetworkCurveRequest,
  options: CurveOptions = {},
): CurvePoint[] {
  const network = readNetwork(given);
  checkRequest(request, options);
  const { places, costs, capacity, minimum, sense } = network;
  const { of, lane = -1 } = request;
  const index = places.findIndex(({ name }) => name === request.node);
  if (of === "cost") {
    checkIndex(request.lane, "request.lane", costs.length);
    costs[lane] = 0;
  } else if (index < 0 || ![of, "hub"].includes(places[index].role)) {
    throw new InputError({ field: "request.node" }, `is ${describe(request.node)}, but must name a node with a ${of}.`);
  } else {
    places[index] = { ...places[index], role: of, quantity: 0 };
  }
  const commitment = of === "supply" ? (places[index].originMinimum ?? 0) : -Infinity;
  const [supply, demand] = ["supply", "demand"].map((side) =>
    places.map(({ role, quantity }) => (role === side ? quantity : 0)),
  );
  const others =
    of === "cost"
      ? [costs, places.map(({ originCost }) => originCost ?? 0)]
      : [
          supply,
          demand,
          capacity,
          minimum,
          places.flatMap((place) => [place.throughput ?? 0, place.originMinimum ?? 0]),
        ];

  let start: OptimalNetworkResult | undefined;
  const probe: Subject["probe"] = (value, ceiling) => {
    if (value < commitment) return belowCommitment(sense, value, commitment, (least) => probe(least, ceiling));
    if (of === "cost") costs[lane] = value;
    else places[index].quantity = value;
    return formulateNetwork(network, { ceiling }, (formulation) => {
      const outcome = optimiseNetwork(network, formulation, { method: "fast", start });
      if (outcome.status === "infeasible") return noPlan(formulation, outcome, of);
      if (outcome.status === "unbounded") {
        const gain = Math.abs(exactSum(outcome.loop.map((arc) => costs[arc] ?? 0)));
        const total = -formulation.costGrid.sign * Infinity;
        return { status: "unbounded", total, distance: outcome.loop.includes(lane) ? gain : Infinity };
      }
      start = readNetworkOptimum(network, formulation, outcome, "fast");
      const slope =
        of === "cost"
          ? (start.shipments.find((shipment) => shipment.lane === lane)?.amount ?? 0)
          : (of === "supply" ? 1 : -1) * toCost(formulation, outcome.potentials[formulation.stores[index]]);
      return { status: "optimal", total: start.totalCost, slope, exact: start.exact };
    });
  };
  return traceRequest(request, options, probe, others, supply, demand);
}

function checkRequest(request: CurveRequest | NetworkCurveRequest, options: CurveOptions): void {
  checkObject(request, { field: "request" });
  checkOptions(options, ["onProgress"]);
  checkChoice(request.of ?? null, "request.of", ["supply", "demand", "cost"]);
  for (const end of ["from", "to"] as const) {
    if (!isNumber(request[end]) || (request[end] < 0 && request.of !== "cost")) {
      refuseNumber(request[end], { field: `request.${end}` });
    }
  }
  if (request.from > request.to) throw new InputError({ field: "request.from" }, "is above `to`. Swap them.");
}

/** `others`, `supply` and `demand` hold 0 in place of the input that varies. */
function traceRequest(
  { of, from, to }: CurveRequest | NetworkCurveRequest,
  { onProgress }: CurveOptions,
  probe: Subject["probe"],
  others: (Numbers | undefined)[],
  supply: number[],
  demand: number[],
): CurvePoint[] {
  const surplus = exactSum([...supply, ...demand.map((amount) => -amount)]);
  const balances = {
    supply: { at: 0 - surplus, shortageIs: "below" },
    demand: { at: surplus, shortageIs: "above" },
  } as const;
  let steps = 0;
  const subject: Subject = {
    scale: commonScale(others.filter((list) => list !== undefined)),
    balance: of === "cost" ? undefined : balances[of],
    probe(value, ceiling) {
      onProgress?.({ steps: steps++ });
      return probe(value, ceiling);
    },
  };
  return trace(subject, from, to);
}

/** Each unit that a quantity moves takes at most one unit off the shortfall. No cost makes a plan feasible. */
function noPlan({ costGrid, quantityGrid }: Formulation, { shortfall }: Infeasibility, of: CurveRequest["of"]): Probe {
  const distance = of === "cost" ? Infinity : fromUnits(shortfall, quantityGrid.scale);
  return { status: "infeasible", total: costGrid.sign * Infinity, distance };
}

function belowCommitment(
  sense: Sense | undefined,
  value: number,
  least: number,
  probe: (value: number) => Probe,
): Probe {
  const there = probe(least);
  const distance = exactSum([least, -value, there.status === "infeasible" ? there.distance : 0]);
  return { status: "infeasible", total: sense === "max" ? -Infinity : Infinity, distance };
}
