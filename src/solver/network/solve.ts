import { checkIndex, checkList, checkObject, checkSolveOptions, isQuantity, refuseNumber } from "../checks";
import { chooseMethod, optimise, type Outcome, warmStart } from "../optimise";
import { type Attempt, solveOrShipMost } from "../partial";
import type { Start } from "../simplex";
import type { EarlierNetworkPlan, Network, NetworkOptions, NetworkResult } from "../types";
import { formulateNetwork, type NetworkFormulation } from "./formulate";
import { type LaneNetwork, readNetwork } from "./lanes";
import { readInfeasibility, readLoop, readOptimum, tidyPotentials } from "./result";

/** `solve` for a list of lanes, which may be parallel and may pass through hubs. */
export function solveNetwork(given: Network, options: NetworkOptions = {}): NetworkResult {
  const network = readNetwork(given);
  checkSolveOptions(options);
  const { start, locale } = options;
  if (earlierPlanIn(start)) checkEarlierPlan(start, "options.start", network);

  const attempt: Attempt<NetworkResult> = (balancing, onInfeasible) =>
    formulateNetwork(network, balancing, (formulation) => {
      const outcome = optimiseNetwork(network, formulation, options);
      if (outcome.status === "unbounded") return readLoop(network, formulation, outcome.loop, locale);
      if (outcome.status === "optimal") {
        return readOptimum(network, formulation, outcome, chooseMethod(formulation, options.method));
      }
      return onInfeasible(outcome.shortfall, () => readInfeasibility(network, formulation, outcome, locale));
    });
  return solveOrShipMost(attempt, options.partial);
}

export function optimiseNetwork(
  network: LaneNetwork,
  formulation: NetworkFormulation,
  options: NetworkOptions,
): Outcome {
  const start = earlierPlanIn(options.start) ? startFrom(formulation, options.start) : undefined;
  return optimise(formulation, {
    method: chooseMethod(formulation, options.method),
    start,
    isWarm: start !== undefined,
    onProgress: options.onProgress,
    tidy: (potentials) => tidyPotentials(network, formulation, potentials),
  });
}

/** An earlier result with no plan is no start at all. */
function earlierPlanIn(start: NetworkOptions["start"]): start is EarlierNetworkPlan {
  const status = (start as NetworkResult | null | undefined)?.status;
  return start !== undefined && status !== "infeasible" && status !== "unbounded";
}

export function checkEarlierPlan(plan: EarlierNetworkPlan, field: string, { places, costs }: LaneNetwork): void {
  checkObject(plan, { field });
  checkList(plan.potentials, { field: `${field}.potentials` }, places.length);
  const where = { field: `${field}.shipments` };
  checkList(plan.shipments, where);
  for (const shipment of plan.shipments) {
    checkObject(shipment, where);
    checkIndex(shipment.lane, `${where.field}.lane`, costs.length);
    if (!isQuantity(shipment.amount)) refuseNumber(shipment.amount, { field: `${where.field}.amount` });
  }
}

function startFrom(formulation: NetworkFormulation, plan: EarlierNetworkPlan): Start {
  const routes = plan.shipments.map(({ lane, amount }) => ({ arc: lane, amount }));
  return warmStart(
    formulation,
    routes,
    formulation.placeOf.map((place) => (place < 0 ? 0 : -plan.potentials[place])),
  );
}
