import type { Model, NetworkModel, TableModel } from "../../model/model";
import type { CurveRequest, NetworkCurveRequest } from "../../solver/types";
import { refusal } from "../notices";
import { NameIndex, wrongRole } from "./editor";
import type { NamedInput } from "./scenario";

/** One input of a model: its value, and where the solver finds it. */
export interface Located {
  value: number;
  at: Omit<CurveRequest & NetworkCurveRequest, "from" | "to">;
}

function noRoute(from: string, to: string): never {
  throw refusal("noRoute", `There is no route from ${from} to ${to}. Choose another, or give it a cost in the sheet.`);
}

function inTable({ problem }: TableModel, input: NamedInput): Located {
  const origins = new NameIndex(problem.originNames, "origin");
  const destinations = new NameIndex(problem.destinationNames, "destination");
  if (input.of === "cost") {
    const at = { of: input.of, origin: origins.require(input.from), destination: destinations.require(input.to) };
    const value = problem.costs[at.origin * problem.demand.length + at.destination];
    return value === Infinity ? noRoute(input.from, input.to) : { value, at };
  }
  const index = (input.of === "supply" ? origins : destinations).require(input.place);
  return {
    value: problem[input.of][index],
    at: { of: input.of, [input.of === "supply" ? "origin" : "destination"]: index },
  };
}

function inNetwork({ network: { nodes, lanes, sense } }: NetworkModel, input: NamedInput): Located {
  const names = new NameIndex(
    nodes.map(({ name }) => name),
    "place",
  );
  if (input.of !== "cost") {
    const { name, net } = nodes[names.require(input.place)];
    if (input.of === "supply" ? net < 0 : net > 0) throw wrongRole(name, input.of);
    return { value: Math.abs(net), at: { of: input.of, node: name } };
  }
  const [from, to] = [input.from, input.to].map((name) => nodes[names.require(name)].name);
  const sign = sense === "max" ? -1 : 1;
  const parallel = lanes.flatMap((lane, index) => (lane.from === from && lane.to === to ? [index] : []));
  const [best] = parallel.sort((a, b) => sign * (lanes[a].cost - lanes[b].cost));
  return best === undefined ? noRoute(from, to) : { value: lanes[best].cost, at: { of: "cost", lane: best } };
}

/** Of parallel lanes, the cheapest is meant. Throws a ModelError if the model has no such input. */
export function locate(model: Model, input: NamedInput): Located {
  return model.kind === "table" ? inTable(model, input) : inNetwork(model, input);
}
