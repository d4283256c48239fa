// The fast method's rule: search the shortlist a block at a time, and bring in the best arc as soon as one gains.
import { hasUpper, rests, rows } from "./arcs";
import { potentials } from "./potentials";
import { ENTRY_BYTES, Ranking } from "./ranking";
import { listed, listedArcs, listedCosts, listedHeads, listedTails } from "./shortlist";
import { hasStale, potentialOf } from "./thin";

const LEADERS = 16;

/** The places on the shortlist with the least reduced costs below 0. */
const leaders = changetype<Ranking>(memory.data(LEADERS * ENTRY_BYTES, 16));
let cursor = 0;

/** Needed whenever the shortlist has changed. */
export function restartSearch(from: i32): void {
  cursor = from;
  leaders.reset(LEADERS, 0);
}

/** Of the move that the arc can make. */
function reducedCostAt(index: i32): f64 {
  const reduced = listedCosts[index] - potentialOf(listedTails[index]) + potentialOf(listedHeads[index]);
  return hasUpper ? reduced * <f64>rests[listedArcs[index]] : reduced;
}

/** The mean size of the reduced costs in a sample of the list. */
export function typicalReducedCost(): f64 {
  let sum: f64 = 0;
  const step = 1 + listed / 256;
  for (let index = 0; index < listed; index += step) sum += abs(reducedCostAt(index));
  return (sum * step) / max(1, listed);
}

/** The arc to bring in, or -1 when none on the list gains. */
export function bestOfNextBlock(): i32 {
  reviewRunnersUp();
  // A table's list is sifted already, so less of it need be seen.
  const blockSize = max(16, <i32>((rows > 0 ? 0.6 : 1.0) * sqrt(<f64>listed)));
  for (let searched = 0; searched < listed;) {
    if (cursor >= listed) cursor = 0;
    const end = min(listed, cursor + blockSize);
    if (hasStale) searchThroughParents(cursor, end);
    else searchBetween(cursor, end);
    searched += end - cursor;
    cursor = end;
    if (leaders.valueAt(0) < 0) return listedArcs[leaders.placeAt(0)];
  }
  return -1;
}

/** The arcs that nearly won the last search often still gain, and they let a short block do a long one's work. */
function reviewRunnersUp(): void {
  leaders.reset(1, 0);
  for (let rank = 1; rank < LEADERS && leaders.valueAt(rank) < 0; rank++) {
    const index = leaders.placeAt(rank);
    leaders.insert(rank + 1, min(0, reducedCostAt(index)), index);
  }
}

function searchThroughParents(start: i32, end: i32): void {
  for (let index = start; index < end; index++) {
    const reduced = reducedCostAt(index);
    if (reduced < leaders.valueAt(LEADERS - 1)) leaders.insert(LEADERS, reduced, index);
  }
}

function searchBetween(start: i32, end: i32): void {
  const potential = potentials;
  const tail = listedTails;
  const head = listedHeads;
  const cost = listedCosts;
  const isBounded = hasUpper;
  let toBeat = leaders.valueAt(LEADERS - 1);
  for (let index = start; index < end; index++) {
    let reduced = cost[index] - potential[tail[index]] + potential[head[index]];
    if (isBounded) reduced *= <f64>rests[listedArcs[index]];
    if (reduced < toBeat) toBeat = leaders.insert(LEADERS, reduced, index);
  }
}
