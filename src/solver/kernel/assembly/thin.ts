// In a very thin table nearly every node is a leaf on the long side, and shifting their potentials would be almost all
// the work. While pivoting, those are left stale and worked out from their parent's, so a pivot costs only the short side.
import { columns, costs, nodeCount, rows } from "./arcs";
import { allocate, unallocated, Vector } from "./memory";
import { potentials } from "./potentials";
import { parentArcs, parents, pointsUp, root } from "./tree";

/** Below this ratio of the sides, the slower search costs more than the shifts that it saves. */
const THIN = 400;

export let hasStale = false;
/** Each node's potential less its parent's. */
let offsets = unallocated<f64>();
let isRenewed = unallocated<bool>();

function isThin(): bool {
  return rows > 0 && max(rows, columns) > THIN * min(rows, columns);
}

export function allocateThin(): void {
  offsets = allocate<f64>(rows > 0 ? nodeCount : 0);
  isRenewed = allocate<bool>(rows > 0 ? nodeCount : 0);
}

export function letPotentialsGoStale(): void {
  hasStale = isThin();
  if (!hasStale) return;
  for (let node = 0; node < nodeCount; node++) offsets[node] = potentials[node] - potentials[parents[node]];
}

export function refreshPotentials(): void {
  if (!hasStale) return;
  for (let node = 0; node < nodeCount; node++) potentials[node] = potentialOf(node);
  hasStale = false;
}

export function potentialOf(node: i32): f64 {
  return hasStale ? potentials[parents[node]] + offsets[node] : potentials[node];
}

/** Follows a pivot that has turned `stem` over. Invariant: every node with a child has its true potential. */
export function renewInnerNodes(stem: Vector<i32>, length: i32): void {
  for (let index = 0; index < length; index++) {
    const node = stem[index];
    offsets[node] = pointsUp[node] ? costs[parentArcs[node]] : -costs[parentArcs[node]];
  }
  const first = rows > columns ? rows : 0;
  const end = first + min(rows, columns);
  isRenewed.from(first).fill(false, end - first);
  for (let node = first; node < end; node++) renew(node);
}

/** For a node of the short side, and its parent. The recursion is no deeper than that side is long. */
function renew(node: i32): void {
  const parent = parents[node];
  if (isRenewed[node] || parent == root()) return;
  isRenewed[node] = true;
  if (parents[parent] != root()) renew(parents[parent]);
  potentials[parent] = potentialOf(parent);
  potentials[node] = potentialOf(node);
}
