import type { Model } from "../model/model";
import type { NamedAmount } from "./outcome";

export interface Places {
  origins: NamedAmount[];
  destinations: NamedAmount[];
  hubs: string[];
}

/** A model's places with their supplies and demands, for a table or a network alike. */
export function placesOf(model: Model): Places {
  if (model.kind === "table") {
    const { originNames, destinationNames, supply, demand } = model.problem;
    return {
      origins: originNames.map((name, origin) => ({ name, amount: supply[origin] })),
      destinations: destinationNames.map((name, destination) => ({ name, amount: demand[destination] })),
      hubs: [],
    };
  }
  const { nodes } = model.network;
  return {
    origins: nodes.filter(({ net }) => net > 0).map(({ name, net }) => ({ name, amount: net })),
    destinations: nodes.filter(({ net }) => net < 0).map(({ name, net }) => ({ name, amount: -net })),
    hubs: nodes.filter(({ net }) => net === 0).map(({ name }) => name),
  };
}
