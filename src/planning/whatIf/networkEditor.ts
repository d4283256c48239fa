import type { Model, NetworkModel } from "../../model/model";
import type { Lane, NetworkNode } from "../../solver/types";
import { NameIndex, wrongRole, type Adjust, type Editor } from "./editor";
import type { Capture } from "./scenario";

/** A lane that may not be used keeps its place in the list, by which plans are compared. */
const shut = (lane: Lane): Lane => ({ ...lane, capacity: 0, minimum: 0 });

/** Replaces the nodes and lanes that change, and shares the others with the base. */
export class NetworkEditor implements Editor {
  private readonly nodes: NetworkNode[];
  private lanes: Lane[];
  private readonly names: NameIndex;

  constructor(private readonly base: NetworkModel) {
    this.nodes = [...base.network.nodes];
    this.lanes = [...base.network.lanes];
    this.names = new NameIndex(
      this.nodes.map(({ name }) => name),
      "place",
    );
  }

  private spelt(name: string): string {
    return this.nodes[this.names.require(name)].name;
  }

  /** Says whether there was any such lane. */
  private changeLanes(from: string | undefined, to: string | undefined, change: (lane: Lane) => Lane): boolean {
    const [start, end] = [from, to].map((name) => (name === undefined ? undefined : this.spelt(name)));
    const matches = (lane: Lane): boolean => (start ?? lane.from) === lane.from && (end ?? lane.to) === lane.to;
    this.lanes = this.lanes.map((lane) => (matches(lane) ? change(lane) : lane));
    return this.lanes.some(matches);
  }

  close(place: string): void {
    const node = this.names.require(place);
    this.nodes[node] = { name: this.nodes[node].name, net: 0 };
    this.changeLanes(place, undefined, shut);
    this.changeLanes(undefined, place, shut);
  }

  ban(from: string, to: string): void {
    this.changeLanes(from, to, shut);
  }

  setCost(from: string, to: string, cost: number): void {
    if (this.changeLanes(from, to, (lane) => ({ ...lane, cost }))) return;
    this.lanes.push({ from: this.spelt(from), to: this.spelt(to), cost });
  }

  adjustCosts(from: string | undefined, to: string | undefined, adjust: Adjust): void {
    this.changeLanes(from, to, (lane) => ({ ...lane, cost: adjust(lane.cost) }));
  }

  adjustQuantities(of: "supply" | "demand", place: string | undefined, adjust: Adjust): void {
    const sign = of === "supply" ? 1 : -1;
    for (const index of this.names.select(place)) {
      const node = this.nodes[index];
      if (place === undefined && node.net * sign <= 0) continue;
      if (node.net * sign < 0) throw wrongRole(node.name, of);
      this.nodes[index] = { ...node, net: sign * adjust(Math.abs(node.net)) };
    }
  }

  restore(capture: Capture): void {
    const names = capture.places.map(({ name, role, quantity, ...extras }) => {
      const index = this.names.find(name);
      if (index === undefined) return undefined;
      this.nodes[index] = { name: this.nodes[index].name, net: role === "origin" ? quantity : -quantity, ...extras };
      return this.nodes[index].name;
    });

    const captured = new Map<string, Lane[]>();
    const keyOf = ({ from, to }: Lane): string => JSON.stringify([from, to]);
    capture.cost.forEach((cost, route) => {
      const [from, to] = [names[capture.from[route]], names[capture.to[route]]];
      if (from === undefined || to === undefined) return;
      const lane = { from, to, cost, capacity: capture.capacity?.[route], minimum: capture.minimum?.[route] };
      captured.set(keyOf(lane), [...(captured.get(keyOf(lane)) ?? []), lane]);
    });
    const known = new Set(names);
    const kept = this.lanes.map((lane) =>
      known.has(lane.from) && known.has(lane.to) ? (captured.get(keyOf(lane))?.shift() ?? shut(lane)) : lane,
    );
    this.lanes = kept.concat([...captured.values()].flat());
  }

  finish(): Model {
    return { ...this.base, network: { ...this.base.network, nodes: this.nodes, lanes: this.lanes } };
  }
}
