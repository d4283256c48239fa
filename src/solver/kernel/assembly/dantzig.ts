// Dantzig's rule: bring in the route with the largest M = u + v − c.
import { arcCount, columns, costs, hasUpper, headOf, restOf, rows, tailOf } from "./arcs";
import { Vector } from "./memory";
import { potentials } from "./potentials";
import { laneMinima, LANES } from "./vectors";

const minima = changetype<Vector<f64>>(memory.data(LANES * sizeof<f64>(), 16));

function gainOf(arc: i32, tail: i32, head: i32): f64 {
  return <f64>restOf(arc) * (potentials[tail] - potentials[head] - costs[arc]);
}

/** The arc to bring in, or -1 at the optimum. */
export function largestGain(): i32 {
  return rows > 0 ? largestInTable() : largestInList();
}

/** Ties go to the rightmost column, then the lowest row, which gives every table of the paper. */
function largestInTable(): i32 {
  let best = -1;
  let bestColumn = 0;
  // Gains are whole numbers.
  let largest = 0.5;
  for (let row = 0; row < rows; row++) {
    const first = row * columns;
    const isWorthSifting = !hasUpper && columns >= 4 * LANES;
    if (isWorthSifting) {
      if (potentials[row] - laneMinima(costs.from(first), potentials.from(rows), columns, minima) < largest) continue;
    }
    for (let column = 0; column < columns; column++) {
      const gain = gainOf(first + column, row, rows + column);
      if (gain > largest || (gain == largest && column >= bestColumn)) {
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
    const gain = gainOf(arc, tailOf(arc), headOf(arc));
    if (gain > largest) {
      largest = gain;
      best = arc;
    }
  }
  return best;
}
