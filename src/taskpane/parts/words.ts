import type { Preview } from "../../planning";
import type { Sense } from "../../solver/types";
import type { Numbers } from "./numbers";

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function totalName(sense: Sense): string {
  return sense === "max" ? "Total profit" : "Total cost";
}

export function routeName({ from, to }: { from: string; to: string }): string {
  return `${from} → ${to}`;
}

export function describeSize({ origins, hubs, destinations, routeCount, kind }: Preview, { count }: Numbers): string {
  return [
    count(origins.length, "origin"),
    ...(hubs.length > 0 ? [count(hubs.length, "hub")] : []),
    count(destinations.length, "destination"),
    count(routeCount, kind === "table" ? "route" : "lane"),
  ].join(", ");
}
