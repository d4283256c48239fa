import type { Model, NetworkModel, TableModel } from "../model/model";
import type { NetworkShipment, Shipment } from "../solver/types";
import { sum } from "./numbers";
import type { NamedRoute } from "./types";
import { senseOf } from "./words";

/** A table's routes, row by row, or a network's lanes: one numbered list, so that a report is written once for both. */
export interface RouteList {
  size: number;
  /** Infinity where there is no route. */
  cost(route: number): number;
  /** With the origin's own unit cost, where the route alone tells which origin that is. */
  fullCost(route: number): number;
  capacity(route: number): number;
  minimum(route: number): number;
  named(route: number): NamedRoute;
  numberOf(shipment: Shipment | NetworkShipment): number;
}

/** An origin's unit cost as it enters the total: added to a cost, taken from a profit. */
export function signedCharge(model: Model, originCost = 0): number {
  return senseOf(model) === "max" ? -originCost : originCost;
}

function tableRoutes(model: TableModel): RouteList {
  const { costs, capacity, minimum, originCost, originNames, destinationNames } = model.problem;
  const width = destinationNames.length;
  const originOf = (route: number): number => Math.floor(route / width);
  return {
    size: costs.length,
    cost: (route) => (Number.isFinite(costs[route]) ? costs[route] : Infinity),
    fullCost: (route) =>
      originCost ? sum([costs[route], signedCharge(model, originCost[originOf(route)])]) : costs[route],
    capacity: (route) => capacity?.[route] ?? Infinity,
    minimum: (route) => (minimum && Number.isFinite(minimum[route]) ? minimum[route] : 0),
    named: (route) => ({ from: originNames[originOf(route)], to: destinationNames[route % width] }),
    numberOf: (shipment) => Number(shipment.from) * width + Number(shipment.to),
  };
}

function networkRoutes({ network: { lanes } }: NetworkModel): RouteList {
  return {
    size: lanes.length,
    cost: (lane) => lanes[lane].cost,
    fullCost: (lane) => lanes[lane].cost,
    capacity: (lane) => lanes[lane].capacity ?? Infinity,
    minimum: (lane) => lanes[lane].minimum ?? 0,
    named: (lane) => ({ from: lanes[lane].from, to: lanes[lane].to, lane }),
    numberOf: (shipment) => (shipment as NetworkShipment).lane,
  };
}

export function routesOf(model: Model): RouteList {
  return model.kind === "table" ? tableRoutes(model) : networkRoutes(model);
}

/** The amount on each route in use, by its number. */
export function amountsOn(routes: RouteList, shipments: (Shipment | NetworkShipment)[]): Map<number, number> {
  return new Map(shipments.map((shipment) => [routes.numberOf(shipment), shipment.amount]));
}

/** Whether two lanes join the same places, so that their names alone do not tell them apart. */
export function hasParallelLanes(model: Model): boolean {
  if (model.kind === "table") return false;
  const { lanes } = model.network;
  return new Set(lanes.map(({ from, to }) => `${from}\0${to}`)).size < lanes.length;
}
