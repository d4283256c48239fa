// The fast method's rule: search a list of likely arcs a block at a time, and bring in the best of the first block
// that has a gain. A lane list is on it whole; a table's is filled by sweeps.
import { arcCount, costs, hasUpper, heads, rests, rows, tails } from "./arcs";
import { allocate, unallocated, Vector } from "./memory";
import { potentials } from "./tree";
import { T } from "./tune";

export let listedArcs = unallocated<i32>();
export let listedTails = unallocated<i32>();
export let listedHeads = unallocated<i32>();
export let listedCosts = unallocated<f64>();
export let listed = 0;
export let listCapacity = 0;
let cursor = 0;
const leaders = changetype<Vector<i32>>(memory.data(64 * 4));
const leaderGains = changetype<Vector<f64>>(memory.data(64 * 8));

export function allocateShortlist(sweepSize: i32): void {
  listCapacity = rows > 0 ? 2 * sweepSize + (hasUpper ? arcCount / 4 : 0) : arcCount;
  listedArcs = allocate<i32>(listCapacity);
  listedTails = allocate<i32>(listCapacity);
  listedHeads = allocate<i32>(listCapacity);
  listedCosts = allocate<f64>(listCapacity);
}

export function clearShortlist(): void {
  listed = cursor = 0;
  leaderGains.fill(0, 64);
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
  while (length > 0 && greatestCommonDivisor(length, stride) > 1) stride++;
  return stride;
}

export function listAllLanes(): void {
  clearShortlist();
  const RUN = <i32>T[13];
  const runs = (arcCount + RUN - 1) / RUN;
  const stride = mixingStride(runs);
  for (let count = 0, run = 0; count < runs; count++, run = (run + stride) % runs) {
    for (let arc = run * RUN; arc < min(arcCount, (run + 1) * RUN); arc++) addToShortlist(arc, tails[arc], heads[arc]);
  }
}

/** The mean size of the reduced costs in a sample of the list. */
export function typicalReducedCost(): f64 {
  let sum: f64 = 0;
  const step = 1 + listed / 256;
  for (let index = 0; index < listed; index += step) sum += abs(gainAt(index));
  return (sum * step) / max(1, listed);
}

export function searchFrom(index: i32): void {
  cursor = index;
}

/** The arc to bring in, or -1 when none on the list gains. */
export function bestOfNextBlock(): i32 {
  reviewRunnersUp();
  const blockSize = max(16, <i32>(T[0] * sqrt(<f64>listed)));
  for (let searched = 0; searched < listed;) {
    if (cursor >= listed) cursor = 0;
    const end = min(listed, cursor + blockSize);
    searchBetween(cursor, end);
    searched += end - cursor;
    T[21] += <f64>(end - cursor);
    cursor = end;
    if (leaderGains[0] > 0) return listedArcs[leaders[0]];
  }
  return -1;
}

function gainAt(index: i32): f64 {
  const gain = potentials[listedTails[index]] - potentials[listedHeads[index]] - listedCosts[index];
  return hasUpper ? gain * <f64>rests[listedArcs[index]] : gain;
}

/** The arcs that nearly won the last search often still gain, and they let a short block do a long one's work. */
function reviewRunnersUp(): void {
  const count = <i32>T[10];
  for (let rank = 0; rank < count; rank++) {
    const gain = leaderGains[rank] > 0 && rank > 0 ? gainAt(leaders[rank]) : 0;
    leaderGains[rank] = 0;
    if (gain > 0) promote(rank, leaders[rank], gain);
  }
}

function promote(from: i32, index: i32, gain: f64): void {
  let rank = from;
  for (; rank > 0 && leaderGains[rank - 1] < gain; rank--) {
    leaderGains[rank] = leaderGains[rank - 1];
    leaders[rank] = leaders[rank - 1];
  }
  leaderGains[rank] = gain;
  leaders[rank] = index;
}

function searchBetween(start: i32, end: i32): void {
  const potential = potentials;
  const tail = listedTails;
  const head = listedHeads;
  const cost = listedCosts;
  const last = <i32>T[10] - 1;
  let toBeat = leaderGains[last];
  const bounded = hasUpper;
  for (let index = start; index < end; index++) {
    let gain = potential[tail[index]] - potential[head[index]] - cost[index];
    if (bounded) gain *= <f64>rests[listedArcs[index]];
    if (gain > toBeat) {
      promote(last, index, gain);
      toBeat = leaderGains[last];
    }
  }
}
