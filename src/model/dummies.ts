import { balance } from "../solver/decimals";
import type { Area } from "./cells";
import type { Reader } from "./reader";

const DUMMY =
  /^\(?(dummy|fictitious|artificial|slack|fiktiv\w*|ficti[fv]e?|fict[ií]ci[oa]|fantasma|schein\w+)\b|\b(dummy|ficti[fv]e?|fict[ií]ci[oa])\)?$/i;

/** An origin of such a name is priced by its owner, but it has no goods either. */
const LACK = /^(shortages?|shortfall|unmet( demand)?|lost sales|fehlmenge|p[eé]nurie|faltante|d[eé]ficit)$/i;

const MEANINGS = {
  origin: "What it ships is demand left unmet.",
  destination: "What it receives is supply left unused.",
};

export interface Places {
  names: string[];
  quantities: number[];
}

/** The origins or the destinations of a table. */
export interface Side extends Places {
  noun: "origin" | "destination";
  cells: (Area | null)[];
  /** From one of these places to the next, in the row-major costs. */
  stride: number;
}

export function isDummy(name: string): boolean {
  return DUMMY.test(name);
}

/** Whether what an origin of this name ships is demand left unmet. */
export function shipsNothing(name: string): boolean {
  return isDummy(name) || LACK.test(name);
}

export function realQuantities({ names, quantities }: Places, isUnreal: (name: string) => boolean): number[] {
  return quantities.filter((quantity, index) => quantity > 0 && !isUnreal(names[index]));
}

/**
 * A typed dummy stays in the problem, as its costs may be penalties. Where its costs are left out they are 0, and
 * where its quantity is left out it is the gap. A dummy is always mentioned.
 */
export function settleDummy(reader: Reader, costs: Float64Array, side: Side, other: Side): void {
  const dummy = side.names.findIndex(isDummy);
  const cell = side.cells[dummy];
  if (!cell) return;
  const routes = other.names.map((_, index) => dummy * side.stride + index * other.stride);
  if (!routes.some((route) => Number.isFinite(costs[route]))) for (const route of routes) costs[route] = 0;
  const gap = Math.max(0, balance(realQuantities(other, isDummy), realQuantities(side, isDummy)).gap);
  if (Number.isNaN(side.quantities[dummy])) side.quantities[dummy] = gap;
  const amount = side.quantities[dummy];
  reader.note("dummy", [cell], side.names[dummy], reader.write(amount), MEANINGS[side.noun]);
  if (amount > gap) reader.note("dummyTooLarge", [cell], reader.write(amount), reader.write(gap));
}
