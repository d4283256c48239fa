/**
 * How far each cost can move with the plan staying optimal. A move starts to pay when it gets cheap enough to close a
 * loop at a gain, so its margin is its own reduced cost plus that of the cheapest way back.
 */
import type { Graph } from "../graph";
import { incidenceOf, movesFrom, search } from "../incidence";
import { cheapestPaths, Groups, isFree, type Residual } from "./residual";

/** Nodes × arcs up to which a degenerate plan gets a path search from every node: about 250×250. */
const MAX_SEARCH_WORK = 3.2e7;

export interface Margins {
  /** By move: how much cheaper it can get. Infinity where it has no room. */
  margins: Float64Array;
  widest: boolean;
}

export function findMargins(graph: Graph, residual: Residual): Margins {
  const { nodes, arcs, rooms, reducedCosts } = residual;
  const byCost = movableArcsByCost(residual);
  const groups = new Groups(nodes);
  const { ends } = residual.incidence;
  const basis = new Set<number>();
  for (const arc of byCost) if (groups.merge(ends[2 * arc], ends[2 * arc + 1])) basis.add(arc);
  const isDegenerate = [...basis].some((arc) => !isFree(residual, arc));
  const searchesAll = isDegenerate && nodes * (arcs + 10 * nodes) <= MAX_SEARCH_WORK;

  const margins = searchesAll ? searchWaysBack(residual) : boundWaysBack(graph, residual, basis, byCost);
  for (let move = 0; move < margins.length; move++) {
    margins[move] = rooms[move] > 0 ? margins[move] + Math.abs(reducedCosts[move >> 1]) : Infinity;
  }
  return { margins, widest: searchesAll || !isDegenerate };
}

/** Free arcs come first, so that a basis built in this order holds them all. */
function movableArcsByCost(residual: Residual): number[] {
  const { arcs, rooms, reducedCosts } = residual;
  const keys = new Float64Array(arcs);
  const movable: number[] = [];
  for (let arc = 0; arc < arcs; arc++) {
    keys[arc] = isFree(residual, arc) ? -1 : Math.abs(reducedCosts[arc]);
    if (rooms[2 * arc] + rooms[2 * arc + 1] > 0) movable.push(arc);
  }
  return movable.sort((one, other) => (keys[one] < keys[other] ? -1 : keys[one] > keys[other] ? 1 : 0));
}

function searchWaysBack(residual: Residual): Float64Array {
  const { incidence, rooms } = residual;
  const waysBack = new Float64Array(rooms.length);
  for (let node = 0; node < residual.nodes; node++) {
    const { distances } = cheapestPaths(residual, node);
    for (const back of movesFrom(incidence, node)) {
      const goal = incidence.ends[back];
      // Undoing the move itself is no way back.
      const avoiding = isFree(residual, back >> 1) && cheapestPaths(residual, node, { withoutArc: back >> 1, goal });
      waysBack[back ^ 1] = (avoiding ? avoiding.distances : distances)[goal];
    }
  }
  return waysBack;
}

/**
 * Taking out a basic arc splits the tree, and every way back must cross that split, so it costs at least the cheapest
 * crossing. When the tree itself is free both ways, that is just what it costs.
 */
function boundWaysBack(graph: Graph, residual: Residual, basis: Set<number>, byCost: number[]): Float64Array {
  const { nodes, rooms, reducedCosts } = residual;
  const { ends } = residual.incidence;
  const { descents, contains } = hangTree(graph, basis);
  const waysBack = new Float64Array(rooms.length);
  for (const arc of basis) waysBack.fill(Infinity, 2 * arc, 2 * arc + 2);

  // Crossings come cheapest first, so a tree arc is settled by the first one and is then stepped over.
  const settled = [new Groups(nodes), new Groups(nodes)];
  const settle = (from: number, to: number, entersSubtree: 0 | 1, cost: number): void => {
    const groups = settled[entersSubtree];
    for (let node = groups.leaderOf(from); !contains(node, to); node = groups.leaderOf(node)) {
      waysBack[descents[node] ^ entersSubtree] = cost;
      groups.merge(node, ends[descents[node] ^ 1]);
    }
  };
  for (const arc of byCost) {
    if (basis.has(arc)) continue;
    for (let move = 2 * arc; move <= 2 * arc + 1; move++) {
      if (rooms[move] === 0) continue;
      settle(ends[move ^ 1], ends[move], 0, Math.abs(reducedCosts[arc]));
      settle(ends[move], ends[move ^ 1], 1, Math.abs(reducedCosts[arc]));
    }
  }
  return waysBack;
}

/** Roots each tree of a forest. `descents` is the move from each node's parent down to it. */
function hangTree(
  graph: Graph,
  basis: Set<number>,
): { descents: Int32Array; contains(top: number, node: number): boolean } {
  const isBasic = new Uint8Array(graph.arcs);
  for (const arc of basis) isBasic[arc] = 1;
  const incidence = incidenceOf(graph, (arc) => isBasic[arc] === 1);
  const descents = new Int32Array(graph.nodes).fill(-2);
  const order: number[] = [];
  for (let root = 0; root < graph.nodes; root++) {
    if (descents[root] !== -2) continue;
    for (const [node, move] of search(incidence, [root], () => true)) descents[order[order.push(node) - 1]] = move;
  }
  const parentOf = (node: number): number => (descents[node] < 0 ? graph.nodes : incidence.ends[descents[node] ^ 1]);

  // Numbered in preorder, a subtree is a run of numbers.
  const sizes = new Int32Array(graph.nodes + 1).fill(1);
  for (let index = order.length - 1; index >= 0; index--) sizes[parentOf(order[index])] += sizes[order[index]];
  const firsts = new Int32Array(graph.nodes);
  const nextFree = new Int32Array(graph.nodes + 1);
  for (const node of order) {
    firsts[node] = nextFree[parentOf(node)];
    nextFree[parentOf(node)] += sizes[node];
    nextFree[node] = firsts[node] + 1;
  }
  return { descents, contains: (top, node) => firsts[node] >= firsts[top] && firsts[node] < firsts[top] + sizes[top] };
}
