// Fills a table's shortlist: one pass over every route, keeping those of least reduced cost in each row and column.
import {
  arcCount,
  AT_LOWER,
  columns,
  costs,
  hasUpper,
  headOf,
  nets,
  nodeCount,
  restOf,
  rests,
  rows,
  tailOf,
  widthOf,
} from "./arcs";
import { allocate, unallocated, Vector } from "./memory";
import { addToShortlist, clearShortlist, listCapacity, listed, mixingStride } from "./shortlist";
import { searchFrom } from "./shortlist";
import { potentials } from "./tree";
import { laneMinima, LANES, listBelow } from "./vectors";
import { T } from "./tune";

/** The most that one sweep keeps of a line. */
export const MAX_PER_LINE = 32;

// For each column, and then for the row in hand: the best routes so far, least first.
let bestValues = unallocated<f64>();
let bestPlaces = unallocated<i32>();
/** What a route must beat to be kept for its column. */
let columnLimits = unallocated<f64>();
/** What the routes kept for each row had to beat. */
let rowLimits = unallocated<f64>();
let found = unallocated<i32>();
let minima = unallocated<f64>();

export function allocateSweep(): void {
  bestValues = allocate<f64>((columns + 1) * MAX_PER_LINE);
  bestPlaces = allocate<i32>((columns + 1) * MAX_PER_LINE);
  columnLimits = allocate<f64>(columns);
  rowLimits = allocate<f64>(rows);
  found = allocate<i32>(columns);
  minima = allocate<f64>(LANES);
}

/** Adds routes that gain under the present potentials. False means that there is none: the plan is optimal. */
export function listGainingRoutes(): bool {
  if (listed + nodeCount * MAX_PER_LINE > listCapacity) clearShortlist();
  T[22] += 1;
  const before = listed;
  sweep(0, <i32>T[3], <i32>T[4]);
  if (hasUpper) listOverfullRoutes();
  searchFrom(before);
  return listed > before;
}

/** Routes at capacity that would gain by carrying less. */
function listOverfullRoutes(): void {
  const SIGN_BITS: u64 = 0x8080808080808080;
  for (let first = 0; first < arcCount; first += 8) {
    // Eight routes at a time: only AT_UPPER is negative.
    for (let full = load<u64>(rests.addressOf(first)) & SIGN_BITS; full != 0; full &= full - 1) {
      const arc = first + ((<i32>ctz(full)) >> 3);
      if (arc >= arcCount || listed == listCapacity) return;
      const tail = tailOf(arc);
      const head = headOf(arc);
      if (costs[arc] > potentials[tail] - potentials[head]) addToShortlist(arc, tail, head);
    }
  }
}

/** Lists the routes that look best under estimated potentials. */
export function listLikelyRoutes(): void {
  clearShortlist();
  // A line of the longer side is served by about one route, so it needs few.
  const few = <i32>T[7] + 3;
  sweep(Infinity, rows > 4 * columns ? few : <i32>T[1], columns > 4 * rows ? few : <i32>T[2]);
}

/** Lists the routes that nearly break even under an earlier optimum's potentials. One pass does, as those are so good. */
export function listCloseRoutes(): void {
  clearShortlist();
  // The limit is the reduced cost that about CLOSE_PER_LINE routes a line are under, judged from a sample.
  const samples = min(arcCount, (MAX_PER_LINE / 2) * (1 + arcCount / (<i32>T[15] * nodeCount)));
  const stride = mixingStride(arcCount);
  bestValues.fill(Infinity, MAX_PER_LINE / 2);
  let limit = Infinity;
  for (let count = 0, arc = 0; count < samples; count++, arc = (arc + stride) % arcCount) {
    const value = costs[arc] - potentials[tailOf(arc)] + potentials[headOf(arc)];
    if (value < limit && value >= 0) limit = keep(0, MAX_PER_LINE / 2, value, 0);
  }
  columnLimits.fill(-Infinity, columns);
  const quota = (nodeCount * MAX_PER_LINE) / rows;
  const rowStride = mixingStride(rows);
  for (let count = 0, row = 0; count < rows; count++, row = (row + rowStride) % rows) {
    const first = row * columns;
    const close = listBelow(
      costs.from(first),
      potentials.from(rows),
      columns,
      potentials[row],
      limit + 0.5,
      columnLimits,
      found,
    );
    for (let rank = 0; rank < min(close, quota); rank++) {
      const column = found[(rank + row) % close];
      addToShortlist(first + column, row, rows + column);
    }
  }
}

/** How many more routes a line needs because capacities are small beside its quantity. */
function extraForCapacities(): i32 {
  if (!hasUpper) return 0;
  let total: f64 = 0;
  for (let row = 0; row < rows; row++) total += <f64>nets[row];
  const quantity = total / max(rows, columns);
  const stride = mixingStride(arcCount);
  let carried: f64 = 1;
  for (let count = 0, arc = 0; count < 64; count++, arc = (arc + stride) % arcCount) {
    carried += min(quantity, <f64>widthOf(arc));
  }
  return <i32>max(0.0, min(<f64>MAX_PER_LINE, T[16] * ((64 * quantity) / carried - 1)));
}

function sweep(ceiling: f64, perRow: i32, perColumn: i32): void {
  const extra = extraForCapacities();
  perRow = min(MAX_PER_LINE, perRow + extra);
  perColumn = min(MAX_PER_LINE, perColumn + extra);
  columnLimits.fill(ceiling, columns);
  for (let column = 0; column < columns; column++) bestValues.from(column * perColumn).fill(ceiling, perColumn);
  const rowStride = mixingStride(rows);
  for (let count = 0, row = 0; count < rows; count++, row = (row + rowStride) % rows) {
    sweepRow(row, ceiling, perRow, perColumn);
  }
  const columnStride = mixingStride(columns);
  for (let count = 0, column = 0; count < columns; count++, column = (column + columnStride) % columns) {
    const slot = column * perColumn;
    for (let rank = 0; rank < perColumn && bestValues[slot + rank] < ceiling; rank++) {
      const row = bestPlaces[slot + rank];
      // A route that beats its row's limit is listed already.
      if (bestValues[slot + rank] >= rowLimits[row]) addToShortlist(row * columns + column, row, rows + column);
    }
  }
}

function sweepRow(row: i32, ceiling: f64, perRow: i32, perColumn: i32): void {
  const first = row * columns;
  const rowCosts = costs.from(first);
  const columnPotentials = potentials.from(rows);
  const level = potentials[row];
  if (laneMinima(rowCosts, columnPotentials, columns, minima) - level >= ceiling) return;

  // The lanes' minima bound the row's best few, so most of the row is passed over with SIMD.
  const slot = columns * perColumn;
  bestValues.from(slot).fill(ceiling, perRow);
  let limit = ceiling;
  if (perRow <= LANES && (!hasUpper || ceiling > 0)) {
    for (let lane = 0; lane < LANES; lane++) {
      if (minima[lane] - level + 0.5 < limit) limit = keep(slot, perRow, minima[lane] - level + 0.5, 0);
    }
    bestValues.from(slot).fill(limit, perRow);
  }
  const bound = limit;

  const count = listBelow(rowCosts, columnPotentials, columns, level, limit, columnLimits, found);
  // Each row starts at another place, so that in a table of ties they do not all keep the same columns.
  let index = <i32>((<i64>row * count) / rows);
  for (let left = count; left > 0; left--, index = index + 1 < count ? index + 1 : 0) {
    const column = found[index];
    if (restOf(first + column) != AT_LOWER) continue;
    const value = rowCosts[column] + columnPotentials[column] - level;
    if (value < limit) limit = keep(slot, perRow, value, column);
    if (value < columnLimits[column]) columnLimits[column] = keep(column * perColumn, perColumn, value, row);
  }
  for (let rank = 0; rank < perRow && bestValues[slot + rank] < bound; rank++) {
    const column = bestPlaces[slot + rank];
    addToShortlist(first + column, row, rows + column);
  }
  rowLimits[row] = limit;
}

/** Puts a value among a line's best, dropping the worst, and returns the new worst. */
function keep(slot: i32, count: i32, value: f64, place: i32): f64 {
  const values: Vector<f64> = bestValues.from(slot);
  const places = bestPlaces.from(slot);
  let rank = count - 1;
  for (; rank > 0 && values[rank - 1] > value; rank--) {
    values[rank] = values[rank - 1];
    places[rank] = places[rank - 1];
  }
  values[rank] = value;
  places[rank] = place;
  return values[count - 1];
}
