/** For the searches that explain an answer: each node's arcs, and how much more each arc could carry either way. */
import { type Flow, type Formulation, type Graph, headOf, lowerOf, tailOf, upperOf } from "./graph";

/** A move is a direction on an arc: 2 × arc along it, and 2 × arc + 1 against it. So `move ^ 1` is the reverse. */
export interface Incidence {
  /** The moves out of a node are moves[starts[node]] up to moves[starts[node + 1]]. */
  starts: Int32Array;
  moves: Int32Array;
  /** By move: the node that it leads to. */
  ends: Int32Array;
}

export function incidenceOf(graph: Graph, isKept = (arc: number): boolean => graph.costs[arc] < Infinity): Incidence {
  const starts = new Int32Array(graph.nodes + 1);
  const ends = new Int32Array(2 * graph.arcs);
  for (let arc = 0; arc < graph.arcs; arc++) {
    ends[2 * arc] = headOf(graph, arc);
    ends[2 * arc + 1] = tailOf(graph, arc);
    if (!isKept(arc)) continue;
    starts[ends[2 * arc] + 1]++;
    starts[ends[2 * arc + 1] + 1]++;
  }
  for (let node = 0; node < graph.nodes; node++) starts[node + 1] += starts[node];
  const moves = new Int32Array(starts[graph.nodes]);
  const next = starts.slice();
  for (let move = 0; move < ends.length; move++) if (isKept(move >> 1)) moves[next[ends[move ^ 1]]++] = move;
  return { starts, moves, ends };
}

export function movesFrom({ starts, moves }: Incidence, node: number): Int32Array {
  return moves.subarray(starts[node], starts[node + 1]);
}

/** By move: the units that it could carry. Rounding counts as none. */
export function roomsOf({ graph, quantityGrid }: Formulation, flows: readonly Flow[]): Float64Array {
  const rooms = new Float64Array(2 * graph.arcs);
  for (let arc = 0; arc < graph.arcs; arc++) rooms[2 * arc] = graph.upper?.[arc] ?? Infinity;
  const room = (units: bigint): number => (units > quantityGrid.tolerance ? Number(units) : 0);
  for (const { arc, amount } of flows) {
    const upper = upperOf(graph, arc);
    if (upper !== undefined) rooms[2 * arc] = room(upper - amount);
    rooms[2 * arc + 1] = room(amount - lowerOf(graph, arc));
  }
  return rooms;
}

/** Breadth-first search. Maps each node reached, in order, to the move that reached it (−1 for a seed). */
export function search(
  incidence: Incidence,
  seeds: readonly number[],
  canMake: (move: number) => boolean,
  goal = -1,
): Map<number, number> {
  const { starts, moves, ends } = incidence;
  const reached = new Map(seeds.map((seed) => [seed, -1]));
  for (const node of reached.keys()) {
    if (reached.has(goal)) break;
    for (let index = starts[node]; index < starts[node + 1]; index++) {
      const move = moves[index];
      if (canMake(move) && !reached.has(ends[move])) reached.set(ends[move], move);
    }
  }
  return reached;
}

/** The moves by which `search` came to a node, last first. */
export function pathTo({ ends }: Incidence, reached: Map<number, number>, node: number): number[] {
  const path: number[] = [];
  for (let move = reached.get(node) ?? -1; move >= 0; move = reached.get(ends[move ^ 1]) ?? -1) path.push(move);
  return path;
}
