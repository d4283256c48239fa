import { contains, formatArea, overlaps } from "../../model/address";
import type { Area } from "../../model/cells";
import type { Reading } from "../../model/model";
import { isEmptyDraft, slotArea, specOf, withPart, type Draft, type Part, type Slot } from "../draft";
import { EXAMPLES, exampleSheet, exampleSpec, type ExampleId } from "../examples";
import { hasOwnLabels, partFrom, withNeighbourLabels } from "../picking";
import type { SavedModel } from "../state";
import { acceptFinding, findReading, fromReading } from "./finding";
import { addModel } from "./modelActions";
import { freeName } from "./naming";
import type { Session } from "./session";

export type RangeSettings = Partial<
  Pick<Draft, "kind" | "sense" | "assignment" | "blanksAreZero" | "supplyIsNegative"> & { destinationsAsRows: boolean }
>;

export interface RangeActions {
  /** Finds the whole problem from the selection: one cell inside it, or a block. */
  find(): Promise<void>;
  /** Answers `question`. */
  choose(reading: Reading): Promise<void>;
  useSelection(slot: Slot): Promise<void>;
  /** An address, a defined name or a table's name. Empty text clears the slot. */
  type(slot: Slot, text: string): Promise<void>;
  clear(slot: Slot): Promise<void>;
  /** Selects the slot's cells in the workbook. */
  show(slot: Slot): Promise<void>;
  set(settings: RangeSettings): Promise<void>;
  insertExample(id: ExampleId): Promise<void>;
}

type Filling = Pick<SavedModel, "draft"> & Partial<Pick<SavedModel, "caveats">>;

/** Costs picked with their labels may be the whole table. The finder then fills the quantities too. */
async function fillTable(session: Session, draft: Draft, areas: Area[]): Promise<Filling | null> {
  const finding = await findReading(session, { selection: areas });
  if (finding.status === "ambiguous") await acceptFinding(session, finding);
  if (finding.status !== "found" || finding.reading.spec.kind !== "table") return null;
  const { spec } = finding.reading;
  const isPicked = (area: Area): boolean => areas.some((picked) => contains(picked, area));
  if (!isPicked(spec.costs.values)) return null;
  let filled = withPart({ ...draft, sense: spec.sense === "max" ? "max" : draft.sense }, "costs", spec.costs);
  for (const slot of ["supply", "demand"] as const) {
    const list = spec[slot];
    if (list && (!draft[slot] || isPicked(list.values))) filled = withPart(filled, slot, list);
  }
  // With nothing chosen yet, bounds and a plan that the finder saw come along.
  return { ...fromReading(finding.reading), draft: isEmptyDraft(draft) ? { ...spec, ...filled } : filled };
}

/** Captions tell a lane list's columns apart better than their order does. */
async function fillLanes(session: Session, draft: Draft, areas: Area[]): Promise<Filling | null> {
  const finding = await findReading(session, { selection: areas });
  const spec = finding.status === "found" ? finding.reading.spec : null;
  if (finding.status !== "found" || spec?.kind !== "network" || !spec.lanes) return null;
  const { cost } = spec.lanes;
  if (!areas.some((area) => overlaps(area, cost))) return null;
  return { ...fromReading(finding.reading), draft: { ...spec, ...draft, lanes: spec.lanes } };
}

function noteOnLanes(part: Part): SavedModel["caveats"] {
  if (!("cost" in part) || !part.capacity) return [];
  const minimum = part.minimum ? `, and ${formatArea(part.minimum)} as their minimums` : "";
  const message = `${formatArea(part.capacity)} is read as the lanes' capacities${minimum}. If that is wrong, select only from, to and cost.`;
  return [{ code: "laneColumns", message }];
}

async function fill(session: Session, draft: Draft, slot: Slot, areas: Area[]): Promise<Filling> {
  const { workbook } = session;
  const lanes = slot === "lanes" && areas.length === 1 ? await fillLanes(session, draft, areas) : null;
  if (lanes) return lanes;
  const part = partFrom(slot, areas);
  const isLabelledCosts = slot === "costs" && areas.length === 1 && (await hasOwnLabels(workbook, areas[0]));
  const table = isLabelledCosts ? await fillTable(session, draft, areas) : null;
  if (table) return table;
  const filled = withPart(draft, slot, part);
  // What was said of a found problem no longer holds once its routes are others.
  const caveats = slot === "costs" || slot === "lanes" ? { caveats: noteOnLanes(part) } : {};
  return { draft: await labelled(session, filled), ...caveats };
}

async function labelled({ workbook }: Session, draft: Draft): Promise<Draft> {
  const spec = specOf(draft);
  return spec ? { ...draft, ...(await withNeighbourLabels(workbook, spec)) } : draft;
}

export function rangeActions(session: Session): RangeActions {
  const { workbook, store, tasks, shelf, inputs } = session;

  async function change(work: () => Promise<void>, slot?: Slot): Promise<void> {
    const edit = async (): Promise<void> => {
      store.set({ question: null, nothingFound: null });
      await work();
      inputs.noteAll();
      await shelf.save();
    };
    if (await tasks.edit("range", edit, slot)) await session.rangesChanged();
  }

  function setSlot(slot: Slot, areasFor: (draft: Draft) => Promise<Area[] | null>): Promise<void> {
    const redraft = (): Promise<void> =>
      shelf.redraft(async ({ draft, deleted }) => {
        const areas = await areasFor(draft);
        const filling = areas ? await fill(session, draft, slot, areas) : { draft: withPart(draft, slot) };
        return { ...filling, deleted: deleted.filter((other) => other !== slot && !slotArea(filling.draft, other)) };
      });
    return change(redraft, slot);
  }

  const clear = (slot: Slot): Promise<void> => setSlot(slot, async () => null);

  return {
    async find() {
      await tasks.run("find", "Looking for the problem", async (control) => {
        const finding = await findReading(session, { selection: await workbook.selection() }, control);
        await acceptFinding(session, finding);
        if (finding.status === "found") await shelf.save();
      });
      await session.rangesChanged();
    },
    choose: (reading) => change(() => shelf.redraft(() => fromReading(reading))),
    useSelection: (slot) => setSlot(slot, () => workbook.selection()),
    type: (slot, text) => (text.trim() === "" ? clear(slot) : setSlot(slot, () => workbook.resolve(text.trim()))),
    clear,
    async show(slot) {
      await shelf.follow().catch(() => undefined);
      const area = slotArea(store.state.model.draft, slot);
      if (area) await session.select([area]);
    },
    set: ({ destinationsAsRows, ...settings }) =>
      change(async () => {
        const { draft } = store.state.model;
        const turned = destinationsAsRows !== undefined &&
          draft.costs && { costs: { ...draft.costs, destinationsAsRows } };
        store.setModel({ draft: { ...draft, ...settings, ...turned } });
        // Costs picked alone become a whole problem, with labels, when it is called an assignment.
        if (!specOf(draft) && specOf(store.state.model.draft)) {
          await shelf.redraft(async (model) => ({ draft: await labelled(session, model.draft) }));
        }
      }),
    async insertExample(id) {
      const example = EXAMPLES.find((each) => each.id === id) ?? EXAMPLES[0];
      await tasks.cancel();
      await change(async () => {
        const sheet = await workbook.addUserSheet(exampleSheet(example));
        const { model, models } = store.state;
        if (!isEmptyDraft(model.draft) && !session.isProposal) addModel(session, freeName(example.title, models));
        await shelf.redraft(() => fromReading({ spec: exampleSpec(example, sheet), notices: [] }));
      });
    },
  };
}
