import type { Area } from "./cells";
import { BlankCosts, checkMinimum, noteShortage } from "./checks";
import { settleDummy, type Side } from "./dummies";
import { join, UNMATCHED } from "./join";
import type { TableModel } from "./model";
import { distinctNames } from "./names";
import { costsAreTurned } from "./orientation";
import { type Axis, endsOf, labelCell, type List, readGrid, readList } from "./ranges";
import type { Reader } from "./reader";
import { cellIn } from "./routeCells";
import { readBounds, readPlan, readRoutes, type RouteTable } from "./routeTables";
import type { TableSpec } from "./spec";

type Noun = Side["noun"];

/** A list in the order of the places. A place that it lacks has 0 and no cell. */
function inPlaceOrder(
  reader: Reader,
  list: List,
  places: Axis,
  noun: Noun,
  what: string,
  optional = false,
): Pick<Side, "quantities" | "cells"> {
  const matches = join(reader, { places, noun, source: list, what, optional, isIdle: (index) => !list.values[index] });
  return {
    quantities: matches.map((index) => (index === UNMATCHED ? 0 : list.values[index])),
    cells: matches.map((index) => list.cells[index] ?? null),
  };
}

/** Costs without labels take their names from the list of quantities. */
function namedBy(places: Axis, list?: List): Axis {
  return !places.labels && list?.labels?.length === places.offsets.length ? list : places;
}

function readSide(reader: Reader, places: Axis, list: List | undefined, noun: Noun, stride: number): Side {
  const named = namedBy(places, list);
  const labels = named.labels ?? places.offsets.map(() => "");
  const names = distinctNames(labels, noun === "origin" ? "Origin" : "Destination");
  const repeat = labels.findIndex((label, index) => label !== "" && label !== names[index]);
  if (repeat >= 0) reader.note("duplicateLabels", [labelCell(named, repeat)], labels[repeat], names[repeat]);
  if (list)
    return {
      noun,
      names,
      stride,
      ...inPlaceOrder(reader, list, places, noun, noun === "origin" ? "supply" : "demand"),
    };
  const cells = names.map((_, index) => (places.labels ? labelCell(places, index) : null));
  return { noun, names, stride, quantities: names.map(() => 1), cells };
}

function settleBlanks(reader: Reader, costs: RouteTable, sides: Side[], blanksAreZero?: boolean): void {
  const blanks = new BlankCosts(blanksAreZero);
  const { numbers } = costs;
  let route = 0;
  const cell = (): Area => cellOfNumber(costs, route);
  for (; route < numbers.length; route++) if (Number.isNaN(numbers[route])) numbers[route] = blanks.read(cell);
  blanks.note(reader);
  if (!numbers.some(Number.isFinite) && !reader.hasFaults) reader.fault("noRoutes", [costs.spec.values]);
  for (const { quantities, cells } of sides) {
    cells.forEach((cell, index) => {
      if (cell && Number.isNaN(quantities[index])) reader.fault("blankQuantity", [cell]);
    });
  }
}

function cellOfNumber({ spec, offsets }: RouteTable, route: number): Area {
  const width = offsets.destinations.length;
  return cellIn(spec, offsets, Math.floor(route / width), route % width);
}

function checkRouteMinimums(reader: Reader, costs: RouteTable, minimum: RouteTable, capacity?: RouteTable): void {
  minimum.numbers.forEach((least, route) => {
    if (least === 0) return;
    if (costs.numbers[route] === Infinity) {
      reader.fault("minimumWithoutRoute", [cellOfNumber(minimum, route)], reader.place(cellOfNumber(costs, route)));
    } else if (capacity && least > capacity.numbers[route]) {
      checkMinimum(reader, least, capacity.numbers[route], [
        cellOfNumber(minimum, route),
        cellOfNumber(capacity, route),
      ]);
    }
  });
}

function readOriginTerms(
  reader: Reader,
  spec: TableSpec,
  places: Axis,
  origins: Side,
): { originCost?: number[]; originMinimum?: number[] } {
  const costList = readList(reader, spec.originCost, "originCost", "the origins' costs");
  const minimumList = readList(reader, spec.originMinimum, "minimum", "the origins' minimums");
  const cost = costList && inPlaceOrder(reader, costList, places, "origin", "cost");
  const minimum = minimumList && inPlaceOrder(reader, minimumList, places, "origin", "minimum", true);
  minimum?.cells.forEach((cell, index) => {
    const supplyCell = origins.cells[index];
    const least = minimum.quantities[index];
    if (cell && supplyCell && least > origins.quantities[index])
      checkMinimum(reader, least, origins.quantities[index], [cell, supplyCell]);
  });
  return {
    ...(cost && { originCost: cost.quantities.map((value) => value || 0) }),
    ...(minimum && { originMinimum: minimum.quantities.map((value) => value || 0) }),
  };
}

export function readTable(reader: Reader, spec: TableSpec): Omit<TableModel, "formats"> {
  const grid = readGrid(reader, spec.costs);
  const supply = spec.assignment ? undefined : readList(reader, spec.supply, "quantity", "supply");
  const demand = spec.assignment ? undefined : readList(reader, spec.demand, "quantity", "demand");
  const turned = spec.costs.destinationsAsRows ?? costsAreTurned(reader, grid, supply, demand);
  const [originAxis, destinationAxis] = endsOf(grid, turned);
  const offsets = { origins: originAxis.offsets, destinations: destinationAxis.offsets };
  const costSpec = turned ? { ...spec.costs, destinationsAsRows: true } : spec.costs;
  const costs = { spec: costSpec, offsets, numbers: readRoutes(reader, grid, "cost", offsets, turned) };

  const origins = readSide(reader, originAxis, supply, "origin", offsets.destinations.length);
  const destinations = readSide(reader, destinationAxis, demand, "destination", 1);
  if (!spec.assignment) {
    settleDummy(reader, costs.numbers, origins, destinations);
    settleDummy(reader, costs.numbers, destinations, origins);
  }
  settleBlanks(reader, costs, [origins, destinations], spec.blanksAreZero);

  const places = { origins: namedBy(originAxis, supply), destinations: namedBy(destinationAxis, demand), turned };
  const capacity = spec.capacity && readBounds(reader, spec.capacity, "capacity", places);
  const minimum = spec.minimum && readBounds(reader, spec.minimum, "minimum", places);
  if (minimum) checkRouteMinimums(reader, costs, minimum, capacity);
  const originTerms = readOriginTerms(reader, spec, places.origins, origins);
  const plan = spec.plan && readPlan(reader, spec.plan, places);
  const quantityAreas = supply && demand ? [supply.range, demand.range] : [grid.area];
  if (!reader.hasFaults) noteShortage(reader, origins, destinations, quantityAreas);

  return {
    kind: "table",
    spec: { ...spec, costs: costSpec, ...(plan?.spec.destinationsAsRows && { plan: plan.spec }) },
    problem: {
      costs: costs.numbers,
      supply: origins.quantities,
      demand: destinations.quantities,
      sense: spec.sense,
      originNames: origins.names,
      destinationNames: destinations.names,
      ...(capacity && { capacity: capacity.numbers }),
      ...(minimum && { minimum: minimum.numbers }),
      ...originTerms,
    },
    originCells: origins.cells,
    destinationCells: destinations.cells,
    costOffsets: offsets,
    ...(plan && { planOffsets: plan.offsets }),
    ...(plan?.amounts && { sheetPlan: plan.amounts }),
    notices: reader.notices,
  };
}
