// Orders the lines of a table so that neighbours have like costs. It needs no coordinates: a line's costs to a few
// probe lines serve as them.
import { costs } from "./arcs";
import { allocate, unallocated, Vector } from "./memory";

const PROBES = 8;
const TRIALS = 32;
const GOLDEN_RATIO = 0.618034;

let features = unallocated<f32>();
let keys = unallocated<f32>();

export function allocateLikeness(lines: i32): void {
  features = allocate<f32>(lines * PROBES);
  keys = allocate<f32>(lines);
}

/**
 * Orders the lines in groups of `size`, each led by its most typical line. Line k's cost to line p across is
 * costs[k × lineStep + p × acrossStep]. Returns whether the groups are still alike on probes that did not form them,
 * as they are when costs come from distances or rates, and are not when costs are noise.
 */
export function groupAlike(
  order: Vector<i32>,
  lines: i32,
  lineStep: i32,
  across: i32,
  acrossStep: i32,
  size: i32,
  ceiling: f64,
): bool {
  for (let line = 0; line < lines; line++) {
    order[line] = line;
    describe(line, costs.from(line * lineStep), across, acrossStep, 0.31, ceiling);
  }
  orderByLikeness(order, lines, size);
  for (let first = 0; first < lines; first += size) centreFirst(order.from(first), min(size, lines - first));

  let within: f64 = 0;
  let between: f64 = 0;
  for (let trial = 0; trial < TRIALS; trial++) {
    const first = size * (((lines / size) * trial) / TRIALS);
    const stranger = (first + lines / 2) % lines;
    describe(0, costs.from(order[first] * lineStep), across, acrossStep, 0.5, ceiling);
    describe(1, costs.from(order[first + 1] * lineStep), across, acrossStep, 0.5, ceiling);
    describe(2, costs.from(order[stranger] * lineStep), across, acrossStep, 0.5, ceiling);
    within += distance(0, 1);
    between += distance(0, 2);
  }
  return 2 * within < between;
}

/** Takes a line's costs at probes that are spread evenly from `phase` on. */
function describe(slot: i32, line: Vector<f64>, across: i32, acrossStep: i32, phase: f64, ceiling: f64): void {
  const feature = features.from(slot * PROBES);
  let mean: f32 = 0;
  for (let probe = 0; probe < PROBES; probe++) {
    const share = phase + GOLDEN_RATIO * probe;
    feature[probe] = <f32>min(ceiling, line[<i32>((share - floor(share)) * across) * acrossStep]);
    mean += feature[probe] / <f32>PROBES;
  }
  // A constant added to a line changes no plan.
  for (let probe = 0; probe < PROBES; probe++) feature[probe] -= mean;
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
  const step = max(2, length >> 3);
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
function orderByLikeness(order: Vector<i32>, length: i32, groupSize: i32): void {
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
function centreFirst(group: Vector<i32>, length: i32): void {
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
