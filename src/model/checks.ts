import { balance } from "../solver/decimals";
import { MAX_PLACES, MAX_ROUTES } from "../solver/limits";
import { cellCount } from "./address";
import { areasOf } from "./areas";
import type { Area } from "./cells";
import { isDummy, realQuantities, shipsNothing, type Places } from "./dummies";
import { refuse } from "./notice";
import type { Reader } from "./reader";
import { laneAreas } from "./routeCells";
import type { ModelSpec } from "./spec";

/** Refuses what is beyond the limits from the addresses alone, so it can be asked before any cell is fetched. */
export function checkSize(spec: ModelSpec): void {
  const costs = spec.kind === "table" ? [spec.costs.values] : laneAreas(spec);
  const routes = costs.reduce((sum, area) => sum + cellCount(area), 0);
  if (routes > MAX_ROUTES) refuse("tooLarge", costs, routes, "route", MAX_ROUTES);
  for (const area of areasOf(spec)) {
    if (cellCount(area) > MAX_ROUTES) refuse("tooLarge", [area], cellCount(area), "cell", MAX_ROUTES);
  }
  const lists = [spec.supply, spec.demand].flatMap((list) => (list ? [list.values] : []));
  const places = lists.reduce((sum, area) => sum + Math.max(area.rows, area.columns), 0);
  if (places > MAX_PLACES) refuse("tooLarge", lists, places, "place", MAX_PLACES);
}

/** A minimum, with the most that can meet it and the cells of both. */
export function checkMinimum(reader: Reader, minimum: number, most: number, cells: [Area, Area]): void {
  if (minimum <= most) return;
  reader.fault("minimumAboveCapacity", cells, reader.write(minimum), reader.write(most), reader.place(cells[1]));
}

/** Warns when demand exceeds supply, also where a dummy origin makes the totals agree. */
export function noteShortage(reader: Reader, origins: Places, destinations: Places, areas: Area[]): void {
  const { totalSupply, totalDemand, gap } = balance(origins.quantities, destinations.quantities);
  if (gap < 0) reader.note("shortage", areas, reader.write(totalDemand), reader.write(totalSupply), reader.write(-gap));
  const dummy = origins.names.find((name, index) => origins.quantities[index] > 0 && shipsNothing(name));
  if (dummy === undefined) return;
  const real = balance(realQuantities(origins, shipsNothing), realQuantities(destinations, isDummy));
  if (real.gap < 0) reader.note("dummyShortage", areas, dummy, reader.write(-real.gap));
}

/** Gathers blank costs, which are no route unless the user says that they are 0. */
export class BlankCosts {
  private static readonly MOST_LINKED = 20;
  private count = 0;
  private readonly cells: Area[] = [];

  constructor(private readonly areZero = false) {}

  /** The cost that a blank stands for. */
  read(cell: () => Area): number {
    if (this.areZero) return 0;
    if (this.count++ < BlankCosts.MOST_LINKED) this.cells.push(cell());
    return Infinity;
  }

  note(reader: Reader): void {
    if (this.count > 0) reader.note("blankCosts", this.cells, this.count);
  }
}
