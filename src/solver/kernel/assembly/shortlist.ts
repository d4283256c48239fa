// The fast method's rule: search a list of likely arcs a block at a time, and bring in the best of the first block
// that has a gain. A lane list is on it whole; a table's is filled by sweeps.
import { arcCount, costs, hasUpper, heads, rests, rows, tails } from "./arcs";
import { allocate, unallocated } from "./memory";
import { potentials } from "./tree";
import { T } from "./tune";

export let listedArcs = unallocated<i32>();
export let listedTails = unallocated<i32>();
export let listedHeads = unallocated<i32>();
export let listedCosts = unallocated<f64>();
export let listed = 0;
export let listCapacity = 0;
let cursor = 0;

export function allocateShortlist(sweepSize: i32): void {
  listCapacity = rows > 0 ? 4 * sweepSize + (hasUpper ? arcCount / 4 : 0) : arcCount;
  listedArcs = allocate<i32>(listCapacity);
  listedTails = allocate<i32>(listCapacity);
  listedHeads = allocate<i32>(listCapacity);
  listedCosts = allocate<f64>(listCapacity);
}

export function clearShortlist(): void {
  listed = cursor = 0;
}

export function addToShortlist(arc: i32, tail: i32, head: i32): void {
  listedArcs[listed] = arc;
  listedTails[listed] = tail;
  listedHeads[listed] = head;
  listedCosts[listed++] = costs[arc];
}

function greatestCommonDivisor(first: i32, second: i32): i32 {
  return second == 0 ? first : greatestCommonDivisor(second, first % second);
}

/** A step that visits 0 … length − 1 in a well-mixed order, so that sorted input is no special case. */
export function mixingStride(length: i32): i32 {
  let stride = <i32>(<f64>length * 0.618) + 1;
  while (greatestCommonDivisor(length, stride) > 1) stride++;
  return stride;
}

export function listAllLanes(): void {
  clearShortlist();
  if (arcCount == 0) return;
  const stride = mixingStride(arcCount);
  for (let count = 0, arc = 0; count < arcCount; count++, arc = (arc + stride) % arcCount) {
    addToShortlist(arc, tails[arc], heads[arc]);
  }
}

export function searchFrom(index: i32): void {
  cursor = index;
}

/** The arc to bring in, or -1 when none on the list gains. */
export function bestOfNextBlock(): i32 {
  const blockSize = max(16, <i32>(T[0] * sqrt(<f64>listed)));
  for (let searched = 0; searched < listed;) {
    if (cursor >= listed) cursor = 0;
    const end = min(listed, cursor + blockSize);
    const best = bestBetween(cursor, end);
    searched += end - cursor;
    T[21] += <f64>(end - cursor);
    cursor = end;
    if (best >= 0) return listedArcs[best];
  }
  return -1;
}

function bestBetween(start: i32, end: i32): i32 {
  const potential = potentials;
  const tail = listedTails;
  const head = listedHeads;
  const cost = listedCosts;
  let best = -1;
  let largest: f64 = 0;
  for (let index = start; index < end; index++) {
    let gain = potential[tail[index]] - potential[head[index]] - cost[index];
    if (hasUpper) gain *= <f64>rests[listedArcs[index]];
    if (gain > largest) {
      largest = gain;
      best = index;
    }
  }
  return best;
}
