import type { NetworkShipment, Shipment } from "../solver/types";
import { cellAlong, cellCount, cellOf } from "./address";
import type { Area } from "./cells";
import type { Model, NetworkModel, Offsets, TableModel } from "./model";
import type { MatrixSpec } from "./spec";

/** The cell of a route in a matrix. */
export function cellIn(matrix: MatrixSpec, offsets: Offsets, origin: number, destination: number): Area {
  const [from, to] = [offsets.origins[origin], offsets.destinations[destination]];
  return matrix.destinationsAsRows ? cellOf(matrix.values, to, from) : cellOf(matrix.values, from, to);
}

/** The cell that holds a route's cost. */
export function cellOfRoute(model: TableModel, origin: number, destination: number): Area {
  return cellIn(model.spec.costs, model.costOffsets, origin, destination);
}

/** The cell that holds a lane's cost. */
export function cellOfLane({ spec, laneOffsets }: NetworkModel, lane: number): Area {
  let offset = laneOffsets[lane];
  for (const area of laneAreas(spec)) {
    if (offset < cellCount(area)) return cellOf(area, Math.floor(offset / area.columns), offset % area.columns);
    offset -= cellCount(area);
  }
  throw new RangeError(`There is no lane ${lane}.`);
}

/** The ranges that hold a network's costs, in the order that `laneOffsets` counts their cells. */
export function laneAreas({ lanes, stages = [] }: NetworkModel["spec"]): Area[] {
  return [...(lanes ? [lanes.cost] : []), ...stages.map((stage) => stage.values)];
}

/**
 * A plan in the shape of the cells where the owner keeps theirs. Null when there are none, or when other cells
 * lie among them, which writing would overwrite.
 */
export function planCells(
  model: Model,
  shipments: readonly (Shipment | NetworkShipment)[],
): { area: Area; values: number[][] } | null {
  const area = model.kind === "table" ? model.planOffsets && model.spec.plan?.values : model.spec.lanes?.plan;
  if (!area || (model.kind === "table" ? cellCount(area) !== model.problem.costs.length : model.spec.stages))
    return null;
  const values = Array.from({ length: area.rows }, () => new Array<number>(area.columns).fill(0));
  for (const shipment of shipments) {
    const cell = planCellOf(model, shipment, area);
    if (cell) values[cell.row - area.row][cell.column - area.column] = shipment.amount;
  }
  return { area, values };
}

function planCellOf(model: Model, shipment: Shipment | NetworkShipment, area: Area): Area | undefined {
  if ("lane" in shipment)
    return model.kind === "network" ? cellAlong(area, model.laneOffsets[shipment.lane]) : undefined;
  if (model.kind === "network" || !model.spec.plan || !model.planOffsets) return undefined;
  return cellIn(model.spec.plan, model.planOffsets, shipment.from, shipment.to);
}
