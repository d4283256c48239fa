import type { Model, NetworkModel, TableModel } from "../model/model";
import { placesOf } from "../report/places";
import { balance } from "../solver/decimals";
import type { Preview } from "./outcome";

const CORNER_ROWS = 5;
const CORNER_COLUMNS = 4;

function tableCorner({ problem }: TableModel): Preview["corner"] {
  const { costs, supply, demand, originNames, destinationNames } = problem;
  const columns = destinationNames.slice(0, CORNER_COLUMNS);
  const rows = originNames.slice(0, CORNER_ROWS).map((name, origin) => {
    const rowCosts = columns.map((_, destination) => costs[origin * demand.length + destination]);
    return [name, ...rowCosts.map((cost) => (cost === Infinity ? null : cost)), supply[origin]];
  });
  return { header: ["", ...columns, "Supply"], rows: [...rows, ["Demand", ...demand.slice(0, CORNER_COLUMNS), ""]] };
}

function firstLanes({ network }: NetworkModel): Preview["corner"] {
  return {
    header: ["From", "To", network.sense === "max" ? "Profit" : "Cost"],
    rows: network.lanes.slice(0, CORNER_ROWS).map(({ from, to, cost }) => [from, to, cost]),
  };
}

export function countRoutes(model: Model): number {
  if (model.kind === "network") return model.network.lanes.length;
  const { costs } = model.problem;
  let count = 0;
  for (let route = 0; route < costs.length; route++) if (costs[route] !== Infinity) count++;
  return count;
}

export function previewOf(model: Model): Preview {
  const { origins, destinations, hubs } = placesOf(model);
  return {
    kind: model.kind,
    origins: origins.map(({ name }) => name),
    destinations: destinations.map(({ name }) => name),
    hubs: hubs.map(({ name }) => name),
    routeCount: countRoutes(model),
    ...balance(
      origins.map(({ quantity }) => quantity),
      destinations.map(({ quantity }) => quantity),
    ),
    corner: model.kind === "table" ? tableCorner(model) : firstLanes(model),
    notices: model.notices,
    formats: model.formats,
  };
}
