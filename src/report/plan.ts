import type { NetworkShipment, Shipment } from "../solver/types";
import { difference, lowest, sum, tidy } from "./numbers";
import { type Place, placesOf } from "./places";
import { routesOf, signedCharge } from "./routes";
import type { Failure, NamedRoute, PlaceUse, Plan, RouteChange, Solved, Totals, UsedRoute } from "./types";
import { senseOf } from "./words";

export function isFailure(outcome: Totals | Solved | Failure): outcome is Failure {
  return "reason" in outcome;
}

export function totalsOf({ model, result }: Solved): Totals {
  const unmet = sum(result.unmet);
  const demand = sum(placesOf(model).destinations.map(({ quantity }) => quantity));
  return { total: result.totalCost, delivered: difference(demand, unmet), unmet };
}

function uses(places: Place[], left: number[]): PlaceUse[] {
  return places.map(({ name, quantity, index }) => ({
    name,
    quantity,
    moved: left[index] === 0 ? quantity : difference(quantity, left[index]),
    left: left[index],
  }));
}

function originCharges({ model, result }: Solved): number {
  if (model.kind === "table") return 0;
  return sum(
    model.network.nodes.flatMap(({ net, originCost }, node) =>
      net > 0 && originCost ? tidy(signedCharge(model, originCost) * difference(net, result.unused[node])) : [],
    ),
  );
}

export function describePlan(solved: Solved): Plan {
  const { model, result } = solved;
  const routes = routesOf(model);
  const { origins, destinations } = placesOf(model);
  return {
    ...totalsOf(solved),
    sense: senseOf(model),
    method: result.method,
    exact: result.exact,
    partial: result.partial === true,
    unused: sum(result.unused),
    originCharges: originCharges(solved),
    routes: result.shipments.map((shipment: Shipment | NetworkShipment) => {
      const route = routes.numberOf(shipment);
      const unitCost = routes.fullCost(route);
      return { ...routes.named(route), amount: shipment.amount, unitCost, cost: tidy(shipment.amount * unitCost) };
    }),
    origins: uses(origins, result.unused),
    destinations: uses(destinations, result.unmet),
  };
}

/** The routes that carry most, largest first. */
export function mainRoutes({ routes }: Plan, count: number): UsedRoute[] {
  return lowest(routes.length, count, (index) => -routes[index].amount).map((index) => routes[index]);
}

/** The routes whose amount differs, the largest move first. Parallel lanes with no numbers count as one. */
export function routeChanges(before: Pick<Plan, "routes">, after: Pick<Plan, "routes">): RouteChange[] {
  const changes = new Map<string, RouteChange>();
  const changeOf = ({ from, to, lane }: NamedRoute): RouteChange => {
    const key = `${from}\0${to}\0${lane}`;
    const change = changes.get(key) ?? { from, to, ...(lane === undefined ? {} : { lane }), before: 0, after: 0 };
    changes.set(key, change);
    return change;
  };
  const add = (side: "before" | "after", route: UsedRoute): void => {
    const change = changeOf(route);
    change[side] = change[side] === 0 ? route.amount : sum([change[side], route.amount]);
  };
  for (const route of before.routes) add("before", route);
  for (const route of after.routes) add("after", route);
  const size = (change: RouteChange): number => Math.abs(change.after - change.before);
  return [...changes.values()]
    .filter((change) => change.after !== change.before && difference(change.after, change.before) !== 0)
    .sort((a, b) => size(b) - size(a));
}
