import { areasOf } from "../model/areas";
import { checkSize } from "../model/checks";
import { ModelError, type Notice, type Reading } from "../model/model";
import type { ModelSpec } from "../model/spec";
import type { ReportSheet } from "../report/sheet";
import type { UsedRoute } from "../report/types";
import { EMPTY_DRAFT, slotAddress, slotsOf, specOf, withPart, type Draft } from "./draft";
import type { Engine } from "./engine";
import { refusal } from "./notices";
import { DEFAULT_OPTIONS, type PlanOptions } from "./options";
import type { NamedAmount, Outcome, Preview } from "./outcome";
import { partFrom, withNeighbourLabels } from "./picking";
import { previewOf } from "./preview";
import { leftOver } from "./solving/summary";
import type { TaskControl, WorkbookSource } from "./workbook";

/** Ranges are addresses or names. Those left out are looked for. */
export interface SourceRequest {
  sheet?: string;
  costs?: string;
  supply?: string;
  demand?: string;
  capacity?: string;
  minimum?: string;
  /** Which of the readings to take when there are several, from 1. */
  reading?: number;
  max?: boolean;
  assignment?: boolean;
  blanksAreZero?: boolean;
  /** With no full solution, give the cheapest plan that ships the most. */
  partial?: boolean;
  options?: Partial<PlanOptions>;
  withSheets?: boolean;
  /** Add the Alternative sheet, if another plan has the same total. */
  alternative?: boolean;
}

interface Ambiguous {
  status: "ambiguous";
  question: string;
  readings: Reading[];
}

export type SourceResult =
  | { status: "refused"; notices: Notice[] }
  | Ambiguous
  | {
      status: "answered";
      spec: ModelSpec;
      /** The address of each range that was read, by slot. */
      read: Record<string, string>;
      preview: Preview;
      outcome: Outcome;
      /** Every route in use. */
      shipments: UsedRoute[];
      /** Every place with supply left over, and with demand unmet. */
      unused: NamedAmount[];
      unmet: NamedAmount[];
      warnings: Notice[];
      sheets: ReportSheet[];
    };

const NAMED_SLOTS = ["costs", "supply", "demand", "capacity", "minimum"] as const;

async function chooseRanges(
  source: WorkbookSource,
  engine: Engine,
  request: SourceRequest,
  control?: TaskControl,
): Promise<Pick<Reading, "spec" | "notices"> | Ambiguous> {
  const { sheet, costs, supply, demand, assignment, blanksAreZero } = request;
  const sense = request.max ? "max" : undefined;
  let draft: Draft = EMPTY_DRAFT;
  let notices: Notice[] = [];
  if (!(costs && ((supply && demand) || assignment))) {
    const selection = costs ? await source.resolve(costs, sheet) : undefined;
    const snapshot = await source.snapshot(sheet, control);
    const hints = { selection, sheet, onlySheet: sheet !== undefined, assignment, sense } as const;
    const finding = await engine.run("find", { snapshot, hints }, control);
    if (finding.status === "none") throw refusal("nothingFound", finding.message);
    if (finding.status === "ambiguous" && request.reading === undefined) return finding;
    const readings = finding.status === "found" ? [finding.reading] : finding.readings;
    const chosen = readings[(request.reading ?? 1) - 1];
    if (!chosen)
      throw refusal("noSuchReading", `There is no reading ${request.reading}: the last is ${readings.length}.`);
    ({ spec: draft, notices } = chosen);
  }

  const picked = NAMED_SLOTS.filter((slot) => request[slot] && (slot !== "costs" || draft === EMPTY_DRAFT));
  if (draft.kind === "network" && (request.capacity || request.minimum)) {
    throw refusal(
      "notATable",
      "Ranges of capacities and minimums go with a table. A lane list keeps them in its columns.",
    );
  }
  for (const slot of picked) {
    const areas = await source.resolve(request[slot] ?? "", sheet ?? draft.costs?.values.sheet);
    draft = withPart(draft, slot, partFrom(slot, areas));
  }
  const spec = specOf({
    ...draft,
    sense: sense ?? draft.sense,
    ...(assignment && { assignment }),
    ...(blanksAreZero && { blanksAreZero }),
  });
  if (!spec) throw refusal("missingRange", "Name the ranges of the costs, the supply and the demand.");
  return { spec: picked.length > 0 ? await withNeighbourLabels(source, spec) : spec, notices };
}

/** Finds, reads and solves the problem in a workbook or a file, as the pane would. */
export async function solveSource(
  source: WorkbookSource,
  engine: Engine,
  request: SourceRequest,
  control?: TaskControl,
): Promise<SourceResult> {
  try {
    const chosen = await chooseRanges(source, engine, request, control);
    if ("status" in chosen) return chosen;
    checkSize(chosen.spec);
    const blocks = await source.read(areasOf(chosen.spec), control);
    const read = await engine.run("read", { spec: chosen.spec, blocks, locale: await source.locale() }, control);
    const model = { ...read.model, notices: [...chosen.notices, ...read.model.notices] };
    const { withSheets = false, alternative: withAlternative } = request;
    const options = { ...DEFAULT_OPTIONS, ...request.options };
    const { outcome, baseline, sheets } = await engine.run(
      "plan",
      { model, options, partial: request.partial, withSheets, withAlternative },
      control,
    );
    const addresses = slotsOf(model.spec).map((slot) => [slot, slotAddress(model.spec, slot)]);
    return {
      status: "answered",
      spec: model.spec,
      read: Object.fromEntries(addresses.filter(([, address]) => address !== "")),
      preview: previewOf(model),
      outcome,
      shipments: baseline?.plan.routes ?? [],
      unused: leftOver(baseline?.plan.origins ?? []),
      unmet: leftOver(baseline?.plan.destinations ?? []),
      warnings: outcome.status === "optimal" ? outcome.warnings : model.notices,
      sheets,
    };
  } catch (error) {
    if (error instanceof ModelError) return { status: "refused", notices: error.notices };
    throw error;
  }
}
