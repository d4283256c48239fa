import { boundingBox, formatArea } from "../model/address";
import { areasOf } from "../model/areas";
import type { Area } from "../model/cells";
import type { LaneListSpec, ListSpec, MatrixSpec, ModelSpec, NetworkSpec, TableSpec } from "../model/spec";

/** A model's ranges while they are being chosen: any may be missing, and those of the other kind are kept. */
export type Draft = Partial<Omit<TableSpec, "kind"> & Omit<NetworkSpec, "kind">> & Pick<ModelSpec, "kind" | "sense">;

type MatrixSlot = "costs" | "capacity" | "minimum" | "plan";
type ListSlot = "supply" | "demand" | "net" | "originCost" | "originMinimum" | "throughput";
/** A place in the pane for one range. Stages count from 0. */
export type Slot = MatrixSlot | ListSlot | "lanes" | `stage${number}`;

/** What a slot holds. */
export type Part = MatrixSpec | ListSpec | LaneListSpec;

export const EMPTY_DRAFT: Draft = { kind: "table", sense: "min" };

const LABELS: Record<string, string> = {
  costs: "Costs",
  supply: "Supply",
  demand: "Demand",
  capacity: "Route capacities",
  minimum: "Route minimums",
  originCost: "Origin unit costs",
  originMinimum: "Origin commitments",
  plan: "The sheet's own plan",
  lanes: "Lanes",
  net: "Net supply or demand",
  throughput: "Hub throughput",
};

type NamedSlot = Exclude<Slot, `stage${number}`>;

export const isStage = (slot: Slot): slot is `stage${number}` => slot.startsWith("stage");
const stageOf = (slot: `stage${number}`): number => Number(slot.slice("stage".length));

export const freeStage = ({ stages = [] }: Draft): Slot => `stage${stages.length}`;

export function slotLabel(slot: Slot): string {
  return isStage(slot) ? `Stage ${stageOf(slot) + 1} costs` : LABELS[slot];
}

/** The slots that apply to a draft of this kind, with one free stage. */
export function slotsOf({ kind, stages = [] }: Draft): Slot[] {
  if (kind === "table")
    return ["costs", "supply", "demand", "capacity", "minimum", "originCost", "originMinimum", "plan"];
  const stageSlots = Array.from({ length: stages.length + 1 }, (_, stage): Slot => `stage${stage}`);
  return ["lanes", ...stageSlots, "supply", "demand", "net", "throughput", "originCost", "originMinimum"];
}

export function partIn(draft: Draft, slot: Slot): Part | undefined {
  return isStage(slot) ? draft.stages?.[stageOf(slot)] : draft[slot];
}

/** A copy with one slot filled, or with no part emptied. Later stages close up. */
export function withPart(draft: Draft, slot: Slot, part?: Part): Draft {
  const stages = [...(draft.stages ?? [])];
  if (isStage(slot)) stages.splice(stageOf(slot), 1, ...(part ? [part as MatrixSpec] : []));
  const changed = isStage(slot) ? { stages: stages.length > 0 ? stages : undefined } : { [slot]: part };
  return Object.fromEntries(
    Object.entries({ ...draft, ...changed }).filter(([, value]) => value !== undefined),
  ) as Draft;
}

/** The cells to show for a slot: its numbers, or the columns of a lane list. */
export function slotArea(draft: Draft, slot: Slot): Area | null {
  const part = partIn(draft, slot);
  if (!part) return null;
  return "values" in part ? part.values : boundingBox(Object.values(part).filter(Boolean));
}

/** Empty for an empty slot. */
export function slotAddress(draft: Draft, slot: Slot): string {
  const area = slotArea(draft, slot);
  return area ? formatArea(area) : "";
}

/** What must still be chosen before a solve. */
export function missingSlots(draft: Draft): Slot[] {
  const isTable = draft.kind === "table";
  const routes: NamedSlot[] = isTable ? ["costs"] : draft.stages?.length ? [] : ["lanes"];
  const quantities: NamedSlot[] = draft.assignment || (!isTable && draft.net) ? [] : ["supply", "demand"];
  return [...routes, ...quantities].filter((slot) => !draft[slot]);
}

/** The draft without the ranges of the other kind, or null while one is missing. */
export function specOf(draft: Draft): ModelSpec | null {
  if (missingSlots(draft).length > 0) return null;
  const foreign =
    draft.kind === "table" ? ["lanes", "stages", "net", "throughput"] : ["costs", "capacity", "minimum", "plan"];
  return Object.fromEntries(Object.entries(draft).filter(([key]) => !foreign.includes(key))) as unknown as ModelSpec;
}

export function isEmptyDraft(draft: Draft): boolean {
  return areasOf(draft).length === 0;
}

/** Where the sheet keeps a plan of its own. */
export function planAreaOf(spec: ModelSpec): Area | undefined {
  return spec.kind === "table" ? spec.plan?.values : spec.lanes?.plan;
}
