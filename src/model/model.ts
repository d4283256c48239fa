import type { Network, Problem } from "../solver/types";
import type { Area } from "./cells";
import type { ModelSpec, NetworkSpec, TableSpec } from "./spec";

/** Something to tell the user. The message names the cell and the cure; `areas` let the pane link to it. */
export interface Notice {
  /** Stable, for a caller that offers a cure: "blankCosts", "shortage". */
  code: string;
  message: string;
  areas: Area[];
}

/** Cells that cannot be read as a problem: all the faults at once. */
export class ModelError extends Error {
  override readonly name = "ModelError";

  constructor(readonly notices: Notice[]) {
    super(notices.map((notice) => notice.message).join("\n"));
  }
}

export interface TableProblem extends Problem {
  costs: Float64Array;
  capacity?: Float64Array;
  minimum?: Float64Array;
  /** Distinct, and never empty: a missing label becomes "Origin 3". */
  originNames: string[];
  destinationNames: string[];
}

interface CommonModel {
  /** Excel number formats of the input, for the results to follow. */
  formats: { cost?: string; quantity?: string };
  /** Doubts that do not stop a solve. */
  notices: Notice[];
}

export interface Offsets {
  origins: number[];
  destinations: number[];
}

export interface TableModel extends CommonModel {
  kind: "table";
  spec: TableSpec;
  problem: TableProblem;
  /** The cell of each origin's supply and of each destination's demand, where there is one. */
  originCells: (Area | null)[];
  destinationCells: (Area | null)[];
  /** Where each origin and destination stands in the costs: its offset from the first row or column. */
  costOffsets: Offsets;
  /** The plan that the sheet already holds, row-major by origin. Left out while its cells are blank or all 0. */
  sheetPlan?: Float64Array;
  /** Present when the plan's cells were matched to every route. */
  planOffsets?: Offsets;
}

export interface NetworkModel extends CommonModel {
  kind: "network";
  spec: NetworkSpec;
  network: Network;
  /** The cell of each node's quantity or name. */
  nodeCells: (Area | null)[];
  /** By lane, the cell of its cost: its place in the lane list's column, or in the stages taken row by row. */
  laneOffsets: number[];
  /** The plan that a lane list already holds, by lane. Left out while its cells are blank or all 0. */
  sheetPlan?: Float64Array;
}

/** A problem with its names and its places in the workbook. Plain data, so it can be sent to a worker. */
export type Model = TableModel | NetworkModel;

/** One way to understand a sheet. */
export interface Reading {
  spec: ModelSpec;
  /** Short, for a choice between readings: "Costs in Plan!B2:E4, 3 origins × 4 destinations". */
  title: string;
  /** What the user must know before trusting it, such as Solver constraints that are not covered. */
  notices: Notice[];
}

export type Finding =
  | { status: "found"; reading: Reading }
  | { status: "ambiguous"; question: string; readings: Reading[] }
  /** `partial` holds the ranges that were found, where only supply or demand was missing. */
  | { status: "none"; message: string; partial?: ModelSpec };

/** Demand exceeds supply, openly or behind a dummy origin. */
export function hasShortage({ notices }: Model): boolean {
  return notices.some(({ code }) => code === "shortage" || code === "dummyShortage");
}
