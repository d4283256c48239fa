/**
 * A network as a graph. The lanes are its first arcs, and place k is node k. A place gets further nodes only where it
 * needs them: an exit behind its throughput, and a store that keeps its own quantity apart from goods passing through.
 */
import { refuseNumber } from "../checks";
import { loadCosts } from "../costGrid";
import type { Balancing, Formulation, Graph } from "../graph";
import { InputError } from "../inputError";
import { withKernel } from "../kernel/kernel";
import { measureQuantities, type Quantities } from "../quantityGrid";
import type { LaneNetwork } from "./lanes";

interface Link {
  tail: number;
  head: number;
  /** The node whose balance fixes the link's flow. */
  node: number;
  cost?: number;
  minimum?: number;
  capacity?: number;
}

interface Layout {
  /** By place: the node that its lanes leave from, and the node that has its supply or demand. */
  exits: number[];
  stores: number[];
  /** By node; −1 for a spare node. */
  placeOf: number[];
  extraArcs: Link[];
  spareSink?: number;
  spareSource?: number;
}

export interface NetworkFormulation extends Formulation, Layout {}

export function formulateNetwork<T>(
  network: LaneNetwork,
  balancing: Balancing,
  use: (formulation: NetworkFormulation) => T,
): T {
  const quantities = measureNetwork(network, balancing);
  const layout = layOutNodes(network, quantities);
  const { extraArcs, placeOf, stores, spareSink, spareSource } = layout;
  const lanes = network.costs.length;
  const hasLower = network.minimum !== undefined || extraArcs.some((link) => link.minimum);
  const hasUpper = network.capacity !== undefined || extraArcs.some((link) => link.capacity !== undefined);
  const [nodes, arcs] = [placeOf.length, lanes + extraArcs.length];

  return withKernel({ nodes, arcs, rows: 0, hasLower, hasUpper }, (kernel) => {
    const { tails, heads } = kernel;
    const nets = placeOf.map(() => 0n);
    const graph: Graph = { nodes, arcs, rows: 0, columns: 0, tails, heads, costs: kernel.trueCosts, nets };
    stores.forEach((store, place) => (nets[store] = quantities.supply[place] - quantities.demand[place]));
    if (spareSink !== undefined) nets[spareSink] = -(quantities.leftOver ?? 0n);
    if (spareSource !== undefined) nets[spareSource] = quantities.unmet ?? 0n;

    heads.set(network.tos);
    for (let lane = 0; lane < lanes; lane++) tails[lane] = layout.exits[network.froms[lane]];
    extraArcs.forEach((link, index) => ([tails[lanes + index], heads[lanes + index]] = [link.tail, link.head]));

    const joined = (ofLanes: Float64Array | undefined, part: "cost" | "minimum" | "capacity"): Float64Array => {
      if (ofLanes && arcs === lanes) return ofLanes;
      const values = new Float64Array(arcs).fill(part === "capacity" ? Infinity : 0);
      if (ofLanes) values.set(ofLanes);
      extraArcs.forEach((link, index) => (values[lanes + index] = link[part] ?? values[lanes + index]));
      return values;
    };
    if (hasLower) quantities.scaleBounds(joined(network.minimum, "minimum"), (graph.lower = kernel.lowerBounds), 0);
    if (hasUpper) {
      quantities.scaleBounds(joined(network.capacity, "capacity"), (graph.upper = kernel.upperBounds), Infinity);
    }
    const values = joined(network.costs, "cost");
    const refuse = (index: number): never => refuseNumber(values[index], { field: "lanes", index });
    const costGrid = loadCosts(kernel, graph, { values, width: arcs, sense: network.sense, refuse });
    const links = extraArcs.map(({ node }, index) => ({ arc: lanes + index, node }));
    return use({ ...layout, graph, kernel, costGrid, quantityGrid: quantities.grid, links });
  });
}

function measureNetwork({ places, costs, capacity, minimum, sense }: LaneNetwork, balancing: Balancing): Quantities {
  const present = (lists: (number[] | Float64Array | undefined)[]): (number[] | Float64Array)[] =>
    lists.filter((list) => list !== undefined).filter((list) => list.length > 0);
  const given = (part: "originMinimum" | "throughput"): number[] =>
    places.map((place) => place[part]).filter((value) => value !== undefined);
  const source = {
    supply: places.map(({ role, quantity }) => (role === "supply" ? quantity : 0)),
    demand: places.map(({ role, quantity }) => (role === "demand" ? quantity : 0)),
    minimums: present([minimum, given("originMinimum")]),
    capacities: present([capacity, given("throughput")]),
    mayCirculate: costs.some((cost) => (sense === "max" ? cost > 0 : cost < 0)),
  };
  try {
    return measureQuantities(source, balancing);
  } catch (error) {
    throw error instanceof InputError ? new InputError({ ...error.where, field: "nodes" }, error.reason) : error;
  }
}

function layOutNodes({ places, froms, tos, sense }: LaneNetwork, { leftOver, unmet }: Quantities): Layout {
  const placeOf = places.map((_, place) => place);
  const addNode = (place: number): number => placeOf.push(place) - 1;
  const spareSink = leftOver === undefined ? undefined : addNode(-1);
  const spareSource = unmet === undefined ? undefined : addNode(-1);
  const layout: Layout = { exits: [], stores: [], placeOf, extraArcs: [], spareSink, spareSource };
  const { extraArcs } = layout;

  const [sends, receives] = [froms, tos].map((ends) => {
    const isEnd = new Uint8Array(places.length);
    for (let lane = 0; lane < ends.length; lane++) isEnd[ends[lane]] = 1;
    return isEnd;
  });
  places.forEach(({ role, throughput, originCost, originMinimum }, entry) => {
    const exit = throughput === undefined ? entry : addNode(entry);
    if (exit !== entry) {
      extraArcs.push({ tail: entry, head: exit, node: role === "demand" ? exit : entry, capacity: throughput });
    }
    let store = role === "demand" ? entry : exit;
    if (role === "supply") {
      // Without a store of its own, an origin could leave others' goods unused as if they were its own.
      if (originCost || originMinimum || (spareSink !== undefined && receives[entry])) {
        const cost = (sense === "max" ? -1 : 1) * (originCost ?? 0);
        extraArcs.push({ tail: (store = addNode(entry)), head: exit, node: exit, cost, minimum: originMinimum });
      }
      if (spareSink !== undefined) extraArcs.push({ tail: store, head: spareSink, node: store });
    } else if (role === "demand" && spareSource !== undefined) {
      if (sends[entry]) extraArcs.push({ tail: entry, head: (store = addNode(entry)), node: entry });
      extraArcs.push({ tail: spareSource, head: store, node: store });
    }
    layout.exits.push(exit);
    layout.stores.push(store);
  });
  return layout;
}
