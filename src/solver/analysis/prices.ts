/**
 * What a change of quantity costs. One unit more of a supply, or less of a demand, must travel to the spare node; the
 * opposite change must be made up from it. The price is the cheapest such path's, and it holds for as many units as
 * equally cheap paths can carry.
 */
import type { Graph } from "../graph";
import { type Incidence, incidenceOf, pathTo, search } from "../incidence";
import { cheapestPaths, type Residual } from "./residual";

/** Moves looked at while adding up equally cheap paths. A range cut short by it is still true. */
const SEARCH_BUDGET = 1e6;

export interface PathPrice {
  /** Undefined when there is no path. */
  cost?: bigint;
  units: number;
}

export class SparePaths {
  /** False once some range was cut short. */
  widest = true;
  private readonly costs: (bigint | undefined)[] = [];
  private readonly narrowest: number[] = [];
  private readonly ties?: Incidence;
  private readonly flip: number;
  private work = 0;

  constructor(
    graph: Graph,
    private readonly residual: Residual,
    private readonly spare: number,
    inward: boolean,
  ) {
    const { rooms, reducedCosts } = residual;
    const { ends } = residual.incidence;
    const { distances, arrivals, order } = cheapestPaths(residual, spare, { inward });
    this.flip = inward ? 1 : 0;
    this.costs[spare] = 0n;
    this.narrowest[spare] = Infinity;
    for (const node of order.slice(1)) {
      const [previous, move] = [ends[arrivals[node] ^ 1], arrivals[node] ^ this.flip];
      const cost = BigInt(graph.costs[move >> 1]);
      this.costs[node] = (this.costs[previous] ?? 0n) + (move & 1 ? -cost : cost);
      this.narrowest[node] = Math.min(this.narrowest[previous], rooms[move]);
    }

    const isTight = (arc: number): boolean => {
      const rise = distances[ends[2 * arc]] - distances[ends[2 * arc + 1]];
      return (inward ? -rise : rise) === reducedCosts[arc];
    };
    const tight = incidenceOf(graph, isTight);
    // With no more arcs than a tree has, each node has one cheapest path.
    if (tight.moves.length / 2 >= order.length) this.ties = tight;
  }

  priceAt(node: number): PathPrice {
    const cost = this.costs[node];
    if (cost === undefined) return { units: 0 };
    const onOnePath = this.narrowest[node];
    return {
      cost,
      units: this.ties && onOnePath < Infinity ? Math.max(onOnePath, this.mostFlow(this.ties, node)) : onOnePath,
    };
  }

  /** Edmonds and Karp's maximum flow, over the equally cheap paths. It puts the rooms back as they were. */
  private mostFlow(ties: Incidence, node: number): number {
    const { rooms } = this.residual;
    const before = new Map<number, number>();
    let total = 0;
    while (total < Infinity) {
      if (this.work > SEARCH_BUDGET) {
        this.widest = false;
        break;
      }
      const reached = search(ties, [this.spare], (move) => (this.work++, rooms[move ^ this.flip] > 0), node);
      const path = pathTo(ties, reached, node).map((move) => move ^ this.flip);
      if (path.length === 0) break;
      const amount = path.reduce((least, move) => Math.min(least, rooms[move]), Infinity);
      total += amount;
      for (const move of path) {
        for (const changed of [move, move ^ 1]) if (!before.has(changed)) before.set(changed, rooms[changed]);
        rooms[move] -= amount;
        rooms[move ^ 1] += amount;
      }
    }
    for (const [move, room] of before) rooms[move] = room;
    return total;
  }
}
