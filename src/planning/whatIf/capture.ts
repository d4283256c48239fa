import type { Model, NetworkModel, TableModel } from "../../model/model";
import { MAX_CAPTURED_ROUTES } from "../limits";
import { refusal } from "../notices";
import { countRoutes } from "../preview";
import type { Capture, CapturedPlace } from "./scenario";

function captureTable({ problem }: TableModel): Capture {
  const { costs, capacity, minimum, supply, demand } = problem;
  const routes: number[] = [];
  costs.forEach((cost, route) => cost !== Infinity && routes.push(route));
  const origins = problem.originNames.map((name, origin): CapturedPlace => ({
    name,
    role: "origin",
    quantity: supply[origin],
    originCost: problem.originCost?.[origin],
    originMinimum: problem.originMinimum?.[origin],
  }));
  const destinations = problem.destinationNames.map((name, destination): CapturedPlace => ({
    name,
    role: "destination",
    quantity: demand[destination],
  }));
  return {
    places: [...origins, ...destinations],
    from: routes.map((route) => Math.floor(route / demand.length)),
    to: routes.map((route) => supply.length + (route % demand.length)),
    cost: routes.map((route) => costs[route]),
    capacity: capacity && routes.map((route) => (capacity[route] === Infinity ? null : capacity[route])),
    minimum: minimum && routes.map((route) => (minimum[route] === Infinity ? 0 : minimum[route])),
  };
}

function captureNetwork({ network: { nodes, lanes } }: NetworkModel): Capture {
  const indexOf = new Map(nodes.map(({ name }, index) => [name, index]));
  const finite = (limit?: number | null): number | null => (Number.isFinite(limit) ? (limit as number) : null);
  const capacity = lanes.map((lane) => finite(lane.capacity));
  return {
    places: nodes.map(({ name, net, throughput, originCost, originMinimum }) => ({
      name,
      role: net > 0 ? "origin" : net < 0 ? "destination" : "hub",
      quantity: Math.abs(net),
      throughput: finite(throughput) ?? undefined,
      originCost,
      originMinimum,
    })),
    from: lanes.map(({ from }) => indexOf.get(from) ?? 0),
    to: lanes.map(({ to }) => indexOf.get(to) ?? 0),
    cost: lanes.map(({ cost }) => cost),
    capacity: capacity.some((limit) => limit !== null) ? capacity : undefined,
    minimum: lanes.some(({ minimum }) => minimum) ? lanes.map(({ minimum }) => minimum ?? 0) : undefined,
  };
}

/** Every number of a model, by label, in a form that JSON keeps. */
export function captureValues(model: Model): Capture {
  if (countRoutes(model) > MAX_CAPTURED_ROUTES) {
    throw refusal(
      "tooLarge",
      `A workbook has room to capture up to ${MAX_CAPTURED_ROUTES.toLocaleString("en-US")} routes. Add a scenario that names just the changes.`,
    );
  }
  return model.kind === "table" ? captureTable(model) : captureNetwork(model);
}
