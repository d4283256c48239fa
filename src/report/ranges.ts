import type { QuantityPrice } from "../solver/types";
import { type Place, placesOf } from "./places";
import type { Analysed } from "./types";
import { senseOf } from "./words";

export type PricedPlace = Place & QuantityPrice;

/** A sensitivity by route number, for a table and a network alike. */
export interface RouteRanges {
  reducedCost(route: number): number;
  increase(route: number): number;
  decrease(route: number): number;
  /** How much better an unused route's cost must get before the plan can change. */
  gapToPaying(route: number): number;
}

export function routeRanges(analysed: Analysed): RouteRanges {
  const reader = (field: "reducedCost" | "costIncrease" | "costDecrease"): ((route: number) => number) => {
    if (analysed.kind === "network") return (lane) => analysed.sensitivity[field][lane];
    const rows = analysed.sensitivity[field];
    const width = analysed.model.problem.demand.length;
    return (route) => rows[Math.floor(route / width)][route % width];
  };
  const [increase, decrease] = [reader("costIncrease"), reader("costDecrease")];
  const gapToPaying = senseOf(analysed.model) === "min" ? decrease : increase;
  return { reducedCost: reader("reducedCost"), increase, decrease, gapToPaying };
}

export function pricedPlaces(analysed: Analysed): { origins: PricedPlace[]; destinations: PricedPlace[] } {
  const { origins, destinations } = placesOf(analysed.model);
  const priced = (places: Place[], side: "supply" | "demand"): PricedPlace[] => {
    const prices = analysed.kind === "table" ? analysed.sensitivity[side] : analysed.sensitivity.nodes;
    return places.map((place) => ({ ...place, ...(prices[place.index] as QuantityPrice) }));
  };
  return { origins: priced(origins, "supply"), destinations: priced(destinations, "demand") };
}
