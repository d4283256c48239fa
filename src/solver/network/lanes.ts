/** Checks a Network and gives it the indexed form that is solved. */
import { checkList, checkObject, checkProblemFields, checkSize, describe, isNumber, isQuantity } from "../checks";
import { refuseNumber } from "../checks";
import { InputError } from "../inputError";
import type { Lane, Network, NetworkNode, Sense } from "../types";

export interface Place {
  name: string;
  /** Kept apart from the quantity, since a supply of 0 still has a price. */
  role: "supply" | "demand" | "hub";
  quantity: number;
  throughput?: number;
  originCost?: number;
  originMinimum?: number;
}

/** One array an attribute, so that memory follows the number of lanes. Infinity is no bound. */
export interface LaneNetwork {
  places: Place[];
  froms: Int32Array;
  tos: Int32Array;
  costs: Float64Array;
  capacity?: Float64Array;
  minimum?: Float64Array;
  sense?: Sense;
}

export function readNetwork(network: Network): LaneNetwork {
  const sense = checkProblemFields(network, "network", ["nodes", "lanes", "sense"]);
  const { nodes, lanes } = network;
  checkList(nodes, { field: "nodes" });
  checkList(lanes, { field: "lanes" });
  if (nodes.length === 0) throw new InputError({ field: "nodes" }, "is empty, but needs at least one node.");
  checkSize("network", nodes.length, lanes.length);

  const places = Array.from(nodes, readPlace);
  const indexes = new Map<string, number>();
  places.forEach(({ name }, index) => {
    if (indexes.has(name))
      throw new InputError({ field: "nodes", index }, `repeats the name ${describe(name)}. Rename one.`);
    indexes.set(name, index);
  });

  const { length } = lanes;
  const [froms, tos] = [new Int32Array(length), new Int32Array(length)];
  const read: LaneNetwork = { places, froms, tos, costs: new Float64Array(length), sense };
  for (let index = 0; index < length; index++) {
    const lane = lanes[index];
    if (typeof lane !== "object" || lane === null) checkObject(lane, { field: "lanes", index });
    // Lists usually give an origin's lanes together.
    const sameOrigin = index > 0 && lane.from === lanes[index - 1].from;
    froms[index] = sameOrigin ? froms[index - 1] : (indexes.get(lane.from) ?? refuseEnd(lane.from, index));
    tos[index] = indexes.get(lane.to) ?? refuseEnd(lane.to, index);
    read.costs[index] = isNumber(lane.cost) ? lane.cost : refusePart(lane.cost, "lanes", index, "cost");
    if (lane.capacity != null || lane.minimum != null) readBounds(lane, index, read);
  }
  return read;
}

function refusePart(value: unknown, field: string, index: number, part: string): never {
  try {
    refuseNumber(value, { field, index });
  } catch (error) {
    throw new InputError({ field, index }, `has a ${part} that ${(error as InputError).reason}`);
  }
}

function refuseEnd(name: unknown, index: number): never {
  throw new InputError({ field: "lanes", index }, `names ${describe(name)}, which is not among the nodes. Add it.`);
}

function readBounds({ capacity, minimum }: Lane, index: number, read: LaneNetwork): void {
  const { length } = read.costs;
  if (capacity != null && capacity !== Infinity) {
    read.capacity ??= new Float64Array(length).fill(Infinity);
    read.capacity[index] = isQuantity(capacity) ? capacity : refusePart(capacity, "lanes", index, "capacity");
  }
  if (minimum == null || minimum === 0) return;
  read.minimum ??= new Float64Array(length);
  read.minimum[index] = isQuantity(minimum) ? minimum : refusePart(minimum, "lanes", index, "minimum");
  if (minimum > (capacity ?? Infinity)) {
    throw new InputError({ field: "lanes", index }, `has a minimum above its capacity of ${capacity}. Lower it.`);
  }
}

function readPlace(node: NetworkNode, index: number): Place {
  const where = { field: "nodes", index };
  checkObject(node, where);
  const { name, net, throughput, originCost, originMinimum } = node;
  if (typeof name !== "string") throw new InputError(where, `has a name that is ${describe(name)}, but must be text.`);
  if (!isNumber(net)) refusePart(net, "nodes", index, "net");
  const place: Place = { name, role: net > 0 ? "supply" : net < 0 ? "demand" : "hub", quantity: Math.abs(net) };

  if (throughput != null && throughput !== Infinity) {
    place.throughput = isQuantity(throughput) ? throughput : refusePart(throughput, "nodes", index, "throughput");
  }
  if (originCost != null) {
    place.originCost = isNumber(originCost) ? originCost : refusePart(originCost, "nodes", index, "unit cost");
  }
  if (originMinimum != null) {
    place.originMinimum = isQuantity(originMinimum)
      ? originMinimum
      : refusePart(originMinimum, "nodes", index, "minimum");
    if (originMinimum > Math.max(0, net)) throw new InputError(where, "has a minimum above its supply. Lower it.");
  }
  return place;
}
