import type { Model } from "../model/model";

export interface Place {
  name: string;
  /** Its supply or its demand. */
  quantity: number;
  /** In a result's arrays: its row or column in a table, its node in a network. */
  index: number;
}

export interface Places {
  origins: Place[];
  destinations: Place[];
  hubs: Place[];
}

export function placesOf(model: Model): Places {
  if (model.kind === "table") {
    const { originNames, destinationNames, supply, demand } = model.problem;
    return {
      origins: originNames.map((name, index) => ({ name, quantity: supply[index], index })),
      destinations: destinationNames.map((name, index) => ({ name, quantity: demand[index], index })),
      hubs: [],
    };
  }
  const places: Places = { origins: [], destinations: [], hubs: [] };
  model.network.nodes.forEach(({ name, net }, index) => {
    places[net > 0 ? "origins" : net < 0 ? "destinations" : "hubs"].push({ name, quantity: Math.abs(net), index });
  });
  return places;
}
