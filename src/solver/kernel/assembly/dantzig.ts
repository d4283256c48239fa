// Dantzig's rule: bring in the route with the largest M = u + v − c.
import { arcCount, columns, costs, hasUpper, headOf, restOf, rows, tailOf } from "./arcs";
import { Vector } from "./memory";
import { potentials } from "./potentials";
import { laneMinima, LANES } from "./vectors";

const minima = changetype<Vector<f64>>(memory.data(LANES * sizeof<f64>(), 16));

/** The arc to bring in, or -1 at the optimum. */
export function largestGain(): i32 {
  return rows > 0 ? largestInTable() : largestInList();
}

/** Ties go to the rightmost column, then the lowest row, which gives every table of the paper. */
function largestInTable(): i32 {
  let best = -1;
  let bestColumn = 0;
  const width = columns;
  const columnPotentials = potentials.from(rows);
  const isBounded = hasUpper;
  const isWorthSifting = !isBounded && width >= 4 * LANES;
  // Gains are whole numbers.
  let largest = 0.5;
  for (let row = 0; row < rows; row++) {
    const first = row * columns;
    const rowCosts = costs.from(first);
    const level = potentials[row];
    if (isWorthSifting && level - laneMinima(rowCosts, columnPotentials, width, minima) < largest) continue;
    for (let column = 0; column < width; column++) {
      let gain = level - columnPotentials[column] - rowCosts[column];
      if (isBounded) gain *= <f64>restOf(first + column);
      if (!(gain >= largest)) continue;
      if (gain > largest || column >= bestColumn) {
        largest = gain;
        bestColumn = column;
        best = first + column;
      }
    }
  }
  return best;
}

function largestInList(): i32 {
  let best = -1;
  let largest: f64 = 0;
  for (let arc = 0; arc < arcCount; arc++) {
    const gain = <f64>restOf(arc) * (potentials[tailOf(arc)] - potentials[headOf(arc)] - costs[arc]);
    if (gain > largest) {
      largest = gain;
      best = arc;
    }
  }
  return best;
}
