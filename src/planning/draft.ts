import type { ModelSpec, NetworkSpec, TableSpec } from "../model/spec";

/** A model's ranges while they are being chosen: any may be missing, and those of the other kind are kept. */
export type Draft = Partial<Omit<TableSpec, "kind"> & Omit<NetworkSpec, "kind">> & Pick<ModelSpec, "kind" | "sense">;

export type MatrixSlot = "costs" | "capacity" | "minimum" | "plan";
export type ListSlot = "supply" | "demand" | "net" | "originCost" | "originMinimum" | "throughput";
/** A place in the pane for one range. Stages count from 0. */
export type Slot = MatrixSlot | ListSlot | "lanes" | `stage${number}`;

export const EMPTY_DRAFT: Draft = { kind: "table", sense: "min" };
