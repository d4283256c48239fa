// The network simplex method on whole numbers, compiled to WebAssembly. ../kernel.ts is its only caller.
import { allocateArcs, nodeCount, rows } from "./arcs";
import { largestGain } from "./dantzig";
import { allocateEstimate, estimatePotentials } from "./estimate";
import { allocateGreedy, placeGreedily } from "./greedy";
import { allocateLikeness } from "./likeness";
import { allocateLog, clearLog, LOG_CAPACITY, logged } from "./log";
import { allocated, releaseAll } from "./memory";
import { allocateLoop, pivot } from "./pivot";
import { allocatePlan, clearPlan, plant } from "./plant";
import { allocateShortlist, bestOfNextBlock, clearShortlist, listAllLanes } from "./shortlist";
import { allocateSweep, listGainingRoutes, listLikelyRoutes, MAX_PER_LINE } from "./sweep";
import { allocateTree } from "./tree";
import { T } from "./tune";

export {
  heads,
  lowerBounds,
  narrowedCosts,
  nets,
  rests,
  tails,
  trueCosts,
  upperBounds,
  useNarrowedCosts,
} from "./arcs";
export { log, logged } from "./log";
export { shortfall, sourceLength, sourceSide, targetLength, targetSide } from "./pivot";
export { clearPlan, place, plant } from "./plant";
export { parentArcs, parents, penalty, pointsUp, potentials, roomDown, roomUp, setReach } from "./tree";
export { scaleToWhole } from "./vectors";
export { T } from "./tune";

const OPTIMAL = -1;
const PAUSED = -2;

/** Lays out memory for a problem and returns the bytes needed. Pages that a solve never touches cost nothing. */
export function layOut(nodes: i32, arcs: i32, tableRows: i32, hasLower: bool, hasUpper: bool): usize {
  releaseAll();
  allocateArcs(nodes, arcs, tableRows, hasLower, hasUpper);
  const sweepSize = rows > 0 ? nodeCount * MAX_PER_LINE : 0;
  allocateTree();
  allocateLoop();
  allocatePlan();
  allocateLog();
  allocateSweep();
  allocateShortlist(sweepSize);
  allocateGreedy(sweepSize);
  allocateLikeness(rows > 0 ? nodeCount : 0);
  allocateEstimate();
  return allocated;
}

/** The fast method's own start. */
export function startFast(): void {
  if (rows > 0) estimatePotentials(solveCoarse);
  clearPlan();
  if (rows > 0) {
    listLikelyRoutes();
    placeGreedily();
  }
  plant();
  if (rows == 0) listAllLanes();
}

/** Readies the fast method for a tree that was planted from outside. */
export function resumeFast(): void {
  clearShortlist();
  if (rows == 0) listAllLanes();
}

function solveCoarse(): void {
  startFast();
  while (run(false, LOG_CAPACITY) == PAUSED) T[20] += LOG_CAPACITY;
}

/** Makes up to `pivots` pivots. Returns OPTIMAL, PAUSED, or the entering arc of a loop that gains without limit. */
export function run(byDantzig: bool, pivots: i32): i32 {
  clearLog();
  while (logged < min(pivots, LOG_CAPACITY)) {
    const entering = byDantzig ? largestGain() : likelyGain();
    if (entering < 0) return OPTIMAL;
    if (!pivot(entering)) return entering;
  }
  return PAUSED;
}

function likelyGain(): i32 {
  const entering = bestOfNextBlock();
  return entering < 0 && rows > 0 && listGainingRoutes() ? bestOfNextBlock() : entering;
}
