import type { Area } from "../model/cells";
import type { Model, Notice } from "../model/model";
import { cellOfLane, cellOfRoute } from "../model/routeCells";
import { difference, sum } from "./numbers";
import { placesOf } from "./places";
import { amountsOn, routesOf } from "./routes";
import { standInRoutes } from "./standIns";
import type { Solved } from "./types";
import { formatNumber, listed, routeName, senseOf, wordsFor } from "./words";

const MAX_LINKED_CELLS = 20;

function costCell(model: Model, route: number): Area {
  if (model.kind === "network") return cellOfLane(model, route);
  const width = model.problem.demand.length;
  return cellOfRoute(model, Math.floor(route / width), route % width);
}

function shortfall({ model, result }: Solved, locale?: string): Notice[] {
  const { origins, destinations } = placesOf(model);
  const short = destinations
    .filter(({ index }) => result.unmet[index] > 0)
    .sort((a, b) => result.unmet[b.index] - result.unmet[a.index]);
  if (short.length === 0) return [];
  const unmet = formatNumber(sum(result.unmet), locale);
  const [supply, demand] = [origins, destinations].map((places) => sum(places.map(({ quantity }) => quantity)));
  const cause = result.partial
    ? `Partial plan: the routes cannot carry everything, so demand of ${unmet} is not met.`
    : `Shortage: demand exceeds supply by ${formatNumber(difference(demand, supply), locale)}.`;
  const who = listed(short.map(({ name, index }) => `${name} (${formatNumber(result.unmet[index], locale)})`));
  const cells = model.kind === "table" ? model.destinationCells : model.nodeCells;
  return [
    {
      code: result.partial ? "partial" : "shortage",
      message: `${cause} Left short: ${who}.`,
      areas: short.slice(0, MAX_LINKED_CELLS).flatMap(({ index }) => cells[index] ?? []),
    },
  ];
}

function standIns({ model, result }: Solved, locale?: string): Notice[] {
  const routes = routesOf(model);
  const found = standInRoutes(routes, [...amountsOn(routes, result.shipments).keys()], senseOf(model));
  if (found.length === 0) return [];
  const { noun } = wordsFor(model);
  const names = found.map(
    (route) => `${routeName(routes.named(route))} at ${formatNumber(routes.cost(route), locale)}`,
  );
  return [
    {
      code: "standInCost",
      message:
        `The plan uses a ${noun} that looks like a stand-in for "never". The total includes ${listed(names)}. ` +
        `If a route is closed, type X in its cell.`,
      areas: found.slice(0, MAX_LINKED_CELLS).map((route) => costCell(model, route)),
    },
  ];
}

/** What a reader must know about a plan. The first sentence of each message can stand alone. */
export function planWarnings(solved: Solved, locale?: string): Notice[] {
  return [...shortfall(solved, locale), ...standIns(solved, locale)];
}
