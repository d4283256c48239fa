import type { RouteList } from "./routes";
import type { Sense } from "../solver/types";

/** 99, 999, 1,000, 50,000, 1E+30: what people type for "never". */
const TYPED_FOR_NEVER = /^(9\.9+|[125])e\+([1-9]\d*)$/;
const SMALLEST_STAND_IN = 99;

/** How many times the next cost down a stand-in is: a run of nines is suspect sooner than a round number. */
function gapNeeded(size: number): number {
  const [, digits] = TYPED_FOR_NEVER.exec(size.toExponential()) ?? [];
  if (!digits) return 1000;
  if (digits.startsWith("9")) return size > SMALLEST_STAND_IN ? 2 : 5;
  return 10;
}

/**
 * Those of the `used` routes whose cost looks like a stand-in for "never": it, or a lesser one like it, stands far
 * above the next cost down. When maximising, a stand-in is a large loss.
 */
export function standInRoutes(routes: RouteList, used: number[], sense: Sense): number[] {
  const penalty = (route: number): number => (sense === "min" ? routes.cost(route) : -routes.cost(route));
  const suspects = [...new Set(used.map(penalty))].filter((size) => size >= SMALLEST_STAND_IN).sort((a, b) => a - b);
  // Each suspect costs a pass over all the routes, so only the likeliest are tried.
  const tried = new Set([...suspects.filter((size) => gapNeeded(size) < 1000).slice(-3), ...suspects.slice(-1)]);
  const bar = [...tried].find((size) => {
    let next = 0;
    for (let route = 0; route < routes.size; route++) {
      const other = Math.abs(routes.cost(route));
      if (other < size && other > next) next = other;
    }
    return next > 0 && size >= next * gapNeeded(size);
  });
  return bar === undefined ? [] : used.filter((route) => penalty(route) >= bar);
}
