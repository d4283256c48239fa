import type { Model } from "../../model/model";
import type { NetworkShipment, Shipment } from "../../solver/types";
import { LOOK } from "../layout/look";
import { Page } from "../layout/page";
import { addTable, MAX_LIST_ROWS } from "../layout/table";
import { difference, sum } from "../numbers";
import { placesOf } from "../places";
import { describePlan, routeChanges } from "../plan";
import type { ReportSheet } from "../sheet";
import type { Analysed, Solved } from "../types";
import { counted, wordsFor } from "../words";
import { addGrid, addRouteList, fitsGrid } from "./planTables";
import { changeColumns } from "./routeColumns";

/** An equally good plan may leave other supply unused, or other demand unmet. */
function leftOverBy(model: Model, shipments: (Shipment | NetworkShipment)[]): { unused: number[]; unmet: number[] } {
  const { origins, destinations, hubs } = placesOf(model);
  const isTable = model.kind === "table";
  const size = origins.length + destinations.length + hubs.length;
  const keyOf = (side: "from" | "to", place: string | number): string | number =>
    isTable ? `${side} ${place}` : place;
  const inflows = new Map<string | number, number[]>();
  for (const shipment of shipments) {
    for (const side of ["from", "to"] as const) {
      const key = keyOf(side, shipment[side]);
      if (!inflows.has(key)) inflows.set(key, []);
      inflows.get(key)?.push(side === "to" ? shipment.amount : -shipment.amount);
    }
  }
  const left = (side: "from" | "to"): number[] => {
    const amounts = new Array<number>(size).fill(0);
    for (const { name, quantity, index } of side === "from" ? origins : destinations) {
      const inflow = sum(inflows.get(keyOf(side, isTable ? index : name)) ?? []);
      amounts[index] = Math.max(0, difference(quantity, Math.abs(inflow)));
    }
    return amounts;
  };
  return { unused: left("from"), unmet: left("to") };
}

/** Another plan with the same total, and how it differs. Null when there is none. */
export function alternativeSheet(analysed: Analysed): ReportSheet | null {
  const { kind, model, result } = analysed;
  const shipments = analysed.sensitivity.alternative;
  if (!shipments) return null;
  const other = describePlan({
    kind,
    model,
    result: { ...result, shipments, ...leftOverBy(model, shipments) },
  } as Solved);
  const changes = routeChanges(describePlan(analysed), other);
  const { noun } = wordsFor(model);

  const page = new Page(model.formats, "Another optimal plan");
  const same = `It has the same total ${noun} as the plan on the Shipping sheet, and differs on ${counted(changes.length, "route")}.`;
  page.line(same, LOOK.note);
  page.figure(`Total ${noun}`, other.total, "money", LOOK.lightHeader);
  page.figure("Demand not met", other.unmet, "quantity", other.unmet > 0 ? LOOK.short : undefined);
  if (fitsGrid(model)) {
    page.heading("Amounts to ship");
    addGrid(page, other);
  }
  page.heading("Routes that differ");
  addTable(
    page,
    changeColumns(model, "First plan", "This plan"),
    changes.slice(0, MAX_LIST_ROWS - other.routes.length),
  );
  addRouteList(page, model, other);
  return page.finish("alternative", "Alternative", { freeze: { rows: 3, columns: 0 } });
}
