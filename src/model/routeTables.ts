import type { CellValue } from "./cells";
import { isBlank, isMark, numberIn } from "./cellText";
import { join, UNMATCHED } from "./join";
import type { Role } from "./messages";
import type { Offsets } from "./model";
import { boundsAreTurned } from "./orientation";
import { type Axis, endsOf, type Grid, readGrid } from "./ranges";
import { BLANK, type Reader } from "./reader";
import type { MatrixSpec } from "./spec";

/** A number for each route, row-major by origin, with the cells that they came from. */
export interface RouteTable {
  spec: MatrixSpec;
  offsets: Offsets;
  numbers: Float64Array;
}

/** The places of the costs, which other tables are joined to. */
export interface Places {
  origins: Axis;
  destinations: Axis;
  turned: boolean;
}

/** Converts a grid. Blank cells, and routes with an UNMATCHED end, are BLANK. */
export function readRoutes(reader: Reader, grid: Grid, role: Role, offsets: Offsets, turned: boolean): Float64Array {
  const width = offsets.destinations.length;
  const numbers = new Float64Array(offsets.origins.length * width).fill(BLANK);
  const [rows, columns] = turned ? [offsets.destinations, offsets.origins] : [offsets.origins, offsets.destinations];
  const [rowStride, columnStride] = turned ? [1, width] : [width, 1];
  rows.forEach((row, rowIndex) => {
    const cells = grid.values[row] ?? [];
    for (let index = 0; index < columns.length; index++) {
      const value = cells[columns[index]] ?? null;
      if (value === null) continue;
      numbers[rowIndex * rowStride + index * columnStride] = reader.number(value, role, grid.area, row, columns[index]);
    }
  });
  return numbers;
}

function joinGrid(reader: Reader, grid: Grid, places: Places, turned: boolean, what: string): Offsets {
  const [origins, destinations] = endsOf(grid, turned);
  const offsetsOf = (noun: "origin" | "destination", axis: Axis, source: Axis): number[] =>
    join(reader, { places: axis, noun, source, what, optional: true }).map(
      (index) => source.offsets[index] ?? UNMATCHED,
    );
  return {
    origins: offsetsOf("origin", places.origins, origins),
    destinations: offsetsOf("destination", places.destinations, destinations),
  };
}

/** Capacities or minimums. A blank is no bound. */
export function readBounds(reader: Reader, spec: MatrixSpec, role: "capacity" | "minimum", places: Places): RouteTable {
  const grid = readGrid(reader, spec);
  const turned = spec.destinationsAsRows ?? boundsAreTurned(grid, places.origins, places.destinations, places.turned);
  const offsets = joinGrid(reader, grid, places, turned, role);
  const none = role === "capacity" ? Infinity : 0;
  const numbers = readRoutes(reader, grid, role, offsets, turned);
  for (let route = 0; route < numbers.length; route++) if (Number.isNaN(numbers[route])) numbers[route] = none;
  return { spec: { ...spec, destinationsAsRows: turned }, offsets, numbers };
}

/** The amounts of a plan that the sheet holds. Nothing, if it ships nothing or any cell is no amount. */
export function planAmounts(reader: Reader, cells: CellValue[]): Float64Array | undefined {
  const amounts = Float64Array.from(cells, (cell) =>
    isBlank(cell) || isMark(cell) ? 0 : (numberIn(cell, reader.locale) ?? NaN),
  );
  return amounts.every(Number.isFinite) && amounts.some((amount) => amount > 0) ? amounts : undefined;
}

/** The owner's plan is only for comparing, so one that does not fit the costs is passed over and never a fault. */
export function readPlan(
  reader: Reader,
  spec: MatrixSpec,
  places: Places,
): { spec: MatrixSpec; offsets: Offsets; amounts?: Float64Array } | undefined {
  const trial = reader.aside();
  const grid = readGrid(trial, spec);
  const turned = spec.destinationsAsRows ?? boundsAreTurned(grid, places.origins, places.destinations, places.turned);
  const offsets = joinGrid(trial, grid, places, turned, "plan");
  if (trial.hasFaults || [...offsets.origins, ...offsets.destinations].includes(UNMATCHED)) return undefined;
  const cells: CellValue[] = [];
  for (const from of offsets.origins) {
    for (const to of offsets.destinations)
      cells.push((turned ? grid.values[to]?.[from] : grid.values[from]?.[to]) ?? null);
  }
  return { spec: { ...spec, destinationsAsRows: turned }, offsets, amounts: planAmounts(reader, cells) };
}
