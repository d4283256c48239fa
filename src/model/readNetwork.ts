import { exactSum } from "../solver/decimals";
import { MAX_PLACES } from "../solver/limits";
import type { Lane, NetworkNode } from "../solver/types";
import { sameArea } from "./address";
import type { Area } from "./cells";
import { BlankCosts, checkMinimum, noteShortage } from "./checks";
import type { Places } from "./dummies";
import { join } from "./join";
import { Lanes, type Place, type ReadLane } from "./lanes";
import type { Role } from "./messages";
import type { NetworkModel } from "./model";
import { distinctNames, nameKey, nearestName } from "./names";
import { type Axis, labelCell, type List, readList } from "./ranges";
import type { Reader } from "./reader";
import { laneAreas } from "./routeCells";
import { planAmounts } from "./routeTables";
import type { ListSpec, NetworkSpec } from "./spec";

/** What a list gives each place that it names. The value of a blank is BLANK. */
type Entries = Map<Place, { value: number; cell: Area }>;

/** Suggestions compare a name with every other, so only so many are sought. */
const MOST_SUGGESTIONS = 20;

/** A list without labels follows the order of a table's origins or destinations. */
function namesFor(reader: Reader, list: List, what: string, order?: Axis): Axis {
  if (list.labels) return list;
  if (order) join(reader, { places: order, noun: what === "demand" ? "destination" : "origin", source: list, what });
  else reader.fault("needsLabels", [list.range]);
  return order ?? list;
}

function readEntries(
  reader: Reader,
  lanes: Lanes,
  spec: ListSpec | undefined,
  role: Role,
  what: string,
  order?: Axis,
): Entries {
  const entries: Entries = new Map();
  const list = readList(reader, spec, role, what);
  if (!list) return entries;
  const axis = namesFor(reader, list, what, order);
  // A flat table repeats a place's quantity on each of its lanes.
  const onEveryLane = lanes.ends.some((area) => sameArea(area, axis.area));
  let suggestions = 0;
  axis.labels?.slice(0, list.values.length).forEach((name, index) => {
    const place = lanes.places.get(nameKey(name));
    const entry = { value: list.values[index], cell: list.cells[index] };
    const earlier = place && entries.get(place);
    if (earlier && onEveryLane && (Number.isNaN(entry.value) || entry.value === earlier.value)) return;
    if (earlier && !(onEveryLane && Number.isNaN(earlier.value)))
      reader.fault("repeatedName", [labelCell(axis, index)], name);
    else if (place) entries.set(place, entry);
    else if (entry.value && name === "") reader.fault("noName", [labelCell(axis, index)]);
    else if (entry.value) {
      const nearest = suggestions++ < MOST_SUGGESTIONS ? nearestName(name, namesOf(lanes.places.values())) : undefined;
      reader.fault("unknownName", [labelCell(axis, index)], name, "the lanes", nearest);
    }
  });
  return entries;
}

function namesOf(places: Iterable<Place>): string[] {
  return Array.from(places, (place) => place.name);
}

function readQuantities(reader: Reader, lanes: Lanes, spec: NetworkSpec): [supply: Entries, demand: Entries] {
  if (spec.assignment) {
    const ones = (end: "sends" | "receives"): Entries =>
      new Map(
        [...lanes.places.values()]
          .filter((place) => place[end])
          .map((place) => [place, { value: 1, cell: place.cell }]),
      );
    return [ones("sends"), ones("receives")];
  }
  if (spec.net) {
    const net = [...readEntries(reader, lanes, spec.net, "net", "the quantities")];
    const part = (sign: number): Entries =>
      new Map(net.map(([place, { value, cell }]) => [place, { value: Math.max(0, sign * value || 0), cell }]));
    return spec.supplyIsNegative ? [part(-1), part(1)] : [part(1), part(-1)];
  }
  return [
    readEntries(reader, lanes, spec.supply, "quantity", "supply", lanes.stages[0]?.[0]),
    readEntries(reader, lanes, spec.demand, "quantity", "demand", lanes.stages[lanes.stages.length - 1]?.[1]),
  ];
}

/** A slip in a lane's name makes a place that nothing leaves or reaches, and would drop that lane unseen. */
function checkDeadEnds(reader: Reader, places: Place[], supply: Entries, demand: Entries): void {
  const deadEnds: Place[] = [];
  for (const place of places) {
    if (place.sends && place.receives) continue;
    const [entry, opposite] = place.sends
      ? [supply.get(place), demand.get(place)]
      : [demand.get(place), supply.get(place)];
    if (!entry && !opposite) deadEnds.push(place);
    else if (entry && Number.isNaN(entry.value) && !opposite?.value) reader.fault("blankQuantity", [entry.cell]);
  }
  if (deadEnds.length === 0) return;
  const lacks = (place: Place): string => (place.sends ? "supply" : "demand");
  const dead = new Set(deadEnds);
  const others = namesOf(places.filter((place) => !dead.has(place)));
  for (const place of reader.hasFaults ? [] : deadEnds.slice(0, MOST_SUGGESTIONS)) {
    const nearest = nearestName(place.name, others);
    if (nearest) reader.fault("missingName", [place.cell], place.name, lacks(place), "the lists", nearest);
  }
  reader.note("deadEnd", [deadEnds[0].cell], deadEnds[0].name, lacks(deadEnds[0]), deadEnds.length);
}

/**
 * Origins 1 to 3 and destinations 1 to 4, or a plant and a market in one town, share names but are not one place.
 * That is so when every lane runs from a supply to a demand. Each shared name then gets a second place.
 */
function splitSharedNames(reader: Reader, { lanes, places }: Lanes, supply: Entries, demand: Entries): Place[] {
  const all = [...places.values()];
  const shared = all.find((place) => supply.get(place)?.value && demand.get(place)?.value);
  if (!shared) return all;
  const direct = lanes.every(
    ({ from, to }) => (supply.get(from)?.value ?? NaN) >= 0 && (demand.get(to)?.value ?? NaN) >= 0,
  );
  const oneList =
    supply.size === all.length && demand.size === all.length && !lanes.some(({ from, to }) => from === to);
  const split = direct && (!oneList || [...supply.values(), ...demand.values()].every(({ value }) => value > 0));
  reader.note(split ? "splitPlaces" : "nettedPlaces", [shared.cell], shared.name);
  if (!split) return all;
  const twins = new Map<Place, Place>();
  for (const [place, entry] of [...demand].filter(([place]) => supply.has(place))) {
    const twin = { ...place, name: `${place.name} (destination)`, sends: false, receives: true };
    Object.assign(place, { name: `${place.name} (origin)`, sends: true, receives: false });
    twins.set(place, twin);
    demand.delete(place);
    demand.set(twin, entry);
  }
  for (const lane of lanes) lane.to = twins.get(lane.to) ?? lane.to;
  const result = [...all, ...twins.values()];
  distinctNames(namesOf(result), "Place").forEach((name, index) => (result[index].name = name));
  return result;
}

export function readNetwork(reader: Reader, spec: NetworkSpec): Omit<NetworkModel, "formats"> {
  const blanks = new BlankCosts(spec.blanksAreZero);
  const lanes = new Lanes(reader, blanks);
  if (spec.lanes) lanes.addList(spec.lanes);
  for (const stage of spec.stages ?? []) lanes.addStage(stage);
  blanks.note(reader);
  if (lanes.lanes.length === 0 && !reader.hasFaults) reader.fault("noRoutes", laneAreas(spec));
  if (lanes.places.size > MAX_PLACES) reader.fault("tooLarge", laneAreas(spec), lanes.places.size, "place", MAX_PLACES);
  if (lanes.places.size === 0) reader.throwFaults();

  const [origins, hubs] = lanes.stages[0] ?? [];
  const [supply, demand] = readQuantities(reader, lanes, spec);
  const throughputs = readEntries(reader, lanes, spec.throughput, "capacity", "throughput", hubs);
  const originCosts = readEntries(reader, lanes, spec.originCost, "originCost", "the origins' costs", origins);
  const minimums = readEntries(reader, lanes, spec.originMinimum, "minimum", "the origins' minimums", origins);
  const places = splitSharedNames(reader, lanes, supply, demand);
  checkDeadEnds(reader, places, supply, demand);

  const nodes = places.map((place): NetworkNode => {
    const [has = 0, needs = 0] = [supply, demand].map((entries) => entries.get(place)?.value || 0);
    const net = has && needs ? exactSum([has, -needs]) : has - needs;
    const [throughput, originCost, minimum] = [
      throughputs.get(place)?.value,
      originCosts.get(place)?.value,
      minimums.get(place),
    ];
    if (minimum?.value)
      checkMinimum(reader, minimum.value, Math.max(net, 0), [minimum.cell, supply.get(place)?.cell ?? place.cell]);
    return {
      name: place.name,
      net,
      ...(Number.isFinite(throughput) && { throughput }),
      ...(originCost && net > 0 && { originCost }),
      ...(minimum?.value && { originMinimum: minimum.value }),
    };
  });
  const quantityAreas = [spec.supply, spec.demand, spec.net].flatMap((list) => (list ? [list.values] : []));
  const side = (sign: number): Places => {
    const own = nodes.filter(({ net }) => sign * net > 0);
    return { names: own.map(({ name }) => name), quantities: own.map(({ net }) => sign * net) };
  };
  if (!reader.hasFaults) noteShortage(reader, side(1), side(-1), quantityAreas);

  const planLine = spec.lanes?.plan && !spec.stages ? reader.line(spec.lanes.plan) : undefined;
  const sheetPlan =
    planLine &&
    planAmounts(
      reader,
      lanes.lanes.map(({ offset }) => planLine[offset]),
    );
  return {
    kind: "network",
    spec,
    network: { nodes, lanes: lanes.lanes.map(toLane), sense: spec.sense },
    nodeCells: places.map((place, index) => (nodes[index].net < 0 ? demand : supply).get(place)?.cell ?? place.cell),
    laneOffsets: lanes.lanes.map(({ offset }) => offset),
    ...(sheetPlan && { sheetPlan }),
    notices: reader.notices,
  };
}

function toLane({ from, to, cost, capacity, minimum }: ReadLane): Lane {
  const lane: Lane = { from: from.name, to: to.name, cost };
  if (capacity !== undefined) lane.capacity = capacity;
  if (minimum !== undefined) lane.minimum = minimum;
  return lane;
}
