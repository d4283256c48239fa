// Guesses a table's potentials by solving a coarser table, whose lines each stand for a group of like lines.
// Guesses only steer the search: no answer depends on their being good.
import { columns, costs, hasUpper, nets, nodeCount, rows, switchTable } from "./arcs";
import { centreFirst, describeLines, orderByLikeness } from "./likeness";
import { allocate, unallocated, Vector } from "./memory";
import { potentials, reach } from "./tree";
import { laneMinima, LANES, raiseTo } from "./vectors";
import { T } from "./tune";

/** A side with no more lines than this is not made coarser. */
const FEW_LINES = 40;

// Stacks with room for every coarser level.
let coarseCosts = unallocated<f64>();
let coarseNets = unallocated<i64>();
let orders = unallocated<i32>();
let guesses = unallocated<f64>();
let minima = unallocated<f64>();

export function allocateEstimate(): void {
  coarseCosts = allocate<f64>(rows * columns + 1024);
  coarseNets = allocate<i64>(rows > 0 ? 8 * nodeCount + 1024 : 0);
  orders = allocate<i32>(rows > 0 ? 8 * nodeCount + 1024 : 0);
  guesses = allocate<f64>(columns);
  minima = allocate<f64>(LANES);
}

function groupSize(lines: i32, across: i32): i32 {
  return lines > FEW_LINES && 3 * lines > across ? <i32>T[5] : 1;
}

/** Whether a cost can be told from others: in a table of noise, c(i,j) − c(i,l) − c(k,j) + c(k,l) is large even within groups. */
function groupLines(order: Vector<i32>, lines: i32, size: i32): i32 {
  for (let line = 0; line < lines; line++) order[line] = line;
  if (size == 1) return lines;
  orderByLikeness(order, lines, size);
  for (let first = 0; first < lines; first += size) centreFirst(order.from(first), min(size, lines - first));
  return (lines + size - 1) / size;
}

export function estimatePotentials(solveCoarse: () => void): void {
  const m = rows;
  const n = columns;
  const rowGroup = groupSize(m, n);
  const columnGroup = groupSize(n, m);
  potentials.from(m).fill(0, n);
  if (rowGroup * columnGroup > 1 && T[9] == 0) {
    const fineCosts = costs;
    const fineNets = nets;
    const bounded = hasUpper;
    const rowOrder = orders;
    const columnOrder = orders.from(m);
    const ceiling = floor(reach / (2 * min(m, n)));
    if (rowGroup > 1) describeLines(m, n, n, 1, ceiling);
    const coarseRows = groupLines(rowOrder, m, rowGroup);
    if (columnGroup > 1) describeLines(n, 1, m, n, ceiling);
    const coarseColumns = groupLines(columnOrder, n, columnGroup);

    const table = coarseCosts;
    const quantities = coarseNets;
    quantities.fill(0, coarseRows + coarseColumns);
    for (let index = 0; index < m; index++) quantities[index / rowGroup] += nets[rowOrder[index]];
    for (let index = 0; index < n; index++)
      quantities[coarseRows + index / columnGroup] += nets[m + columnOrder[index]];
    for (let row = 0; row < coarseRows; row++) {
      const source = costs.from(rowOrder[row * rowGroup] * n);
      const target = table.from(row * coarseColumns);
      for (let column = 0; column < coarseColumns; column++) {
        target[column] = min(ceiling, source[columnOrder[column * columnGroup]]);
      }
    }
    coarseCosts = table.from(coarseRows * coarseColumns);
    coarseNets = quantities.from(coarseRows + coarseColumns);
    orders = rowOrder.from(m + n);
    switchTable(coarseRows, coarseColumns, table, quantities, false);
    solveCoarse();
    switchTable(m, n, fineCosts, fineNets, bounded);
    coarseCosts = table;
    coarseNets = quantities;
    orders = rowOrder;

    const base = potentials[0];
    guesses.fill(-Infinity, n);
    for (let row = 0; row < coarseRows; row++) {
      raiseTo(guesses, potentials[row] - base, costs.from(rowOrder[row * rowGroup] * n), n);
    }
    for (let column = 0; column < n; column++)
      potentials[m + column] = guesses[column] > -Infinity ? guesses[column] : 0;
  }
  guesses.fill(-Infinity, n);
  for (let row = 0; row < m; row++) {
    const least = laneMinima(costs.from(row * n), potentials.from(m), n, minima);
    potentials[row] = least < Infinity ? least : 0;
    raiseTo(guesses, potentials[row], costs.from(row * n), n);
  }
  for (let column = 0; column < n; column++) potentials[m + column] = guesses[column] > -Infinity ? guesses[column] : 0;
}
