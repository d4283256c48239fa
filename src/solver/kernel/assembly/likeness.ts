// Orders the lines of a table so that neighbours have like costs. It needs no coordinates: a line's costs to a few
// probe lines serve as them.
import { costs } from "./arcs";
import { allocate, unallocated, Vector } from "./memory";

const PROBES = 8;

let features = unallocated<f32>();
let keys = unallocated<f32>();
let totalSpread: f32 = 0;

export function allocateLikeness(lines: i32): void {
  features = allocate<f32>(lines * PROBES);
  keys = allocate<f32>(lines);
}

/** Line k's cost to probe p is costs[k × lineStep + p × probeStep]. */
export function describeLines(lines: i32, lineStep: i32, probes: i32, probeStep: i32, ceiling: f64): void {
  for (let line = 0; line < lines; line++) {
    const feature = features.from(line * PROBES);
    let mean: f64 = 0;
    for (let probe = 0; probe < PROBES; probe++) {
      const across = <i32>(<f64>probes * ((0.31 + 0.618034 * probe) % 1));
      const cost = min(ceiling, costs[line * lineStep + across * probeStep]);
      feature[probe] = <f32>cost;
      mean += cost / PROBES;
    }
    // A constant added to a line changes no plan.
    for (let probe = 0; probe < PROBES; probe++) feature[probe] -= <f32>mean;
  }
}

function distance(first: i32, second: i32): f32 {
  let sum: f32 = 0;
  for (let probe = 0; probe < PROBES; probe++) {
    const difference = features[first * PROBES + probe] - features[second * PROBES + probe];
    sum += difference * difference;
  }
  return sum;
}

function farthest(order: Vector<i32>, length: i32, from: i32): i32 {
  let best = from;
  let largest: f32 = 0;
  const step = max(1, length >> 4);
  for (let index = 0; index < length; index += step) {
    const away = distance(order[index], from);
    if (away > largest) {
      largest = away;
      best = order[index];
    }
  }
  return best;
}

/** Halves the lines along their longest axis, again and again, down to groups of `groupSize`. */
export function orderByLikeness(order: Vector<i32>, length: i32, groupSize: i32): void {
  if (length <= groupSize) return;
  const one = farthest(order, length, order[0]);
  const other = farthest(order, length, one);
  for (let index = 0; index < length; index++) {
    const line = order[index];
    let key: f32 = 0;
    for (let probe = 0; probe < PROBES; probe++) {
      key += features[line * PROBES + probe] * (features[one * PROBES + probe] - features[other * PROBES + probe]);
    }
    keys[line] = key;
  }
  const half = groupSize * ((length / groupSize + 1) >> 1);
  partitionAt(order, length, half);
  orderByLikeness(order, half, groupSize);
  orderByLikeness(order.from(half), length - half, groupSize);
}

/** Hoare's selection: the `rank` least keys come first. */
function partitionAt(order: Vector<i32>, length: i32, rank: i32): void {
  for (let low = 0, high = length - 1; low < high;) {
    const pivot = keys[order[rank]];
    let left = low;
    let right = high;
    while (left <= right) {
      while (keys[order[left]] < pivot) left++;
      while (keys[order[right]] > pivot) right--;
      if (left > right) break;
      const line = order[left];
      order[left++] = order[right];
      order[right--] = line;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
}

/** Moves to the front of a group the line nearest to all the others. */
export function centreFirst(group: Vector<i32>, length: i32): void {
  let best = 0;
  let least = <f32>Infinity;
  for (let index = 0; index < length; index++) {
    let sum: f32 = 0;
    for (let other = 0; other < length; other++) sum += distance(group[index], group[other]);
    if (sum < least) {
      least = sum;
      best = index;
    }
  }
  const centre = group[best];
  group[best] = group[0];
  group[0] = centre;
}
