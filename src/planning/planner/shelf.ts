import { areasOfDraft, isEmptyDraft, partIn, withPart, type Draft } from "../draft";
import type { SavedModel } from "../state";
import { followPins, pinKeys } from "../storage/pins";
import { formatStored, parseStored, type Stored } from "../storage/storedForm";
import type { Workbook } from "../workbook";
import { newId } from "./naming";
import { Queue } from "./queue";
import type { Store } from "./store";
import { noticesOf } from "./tasks";

type DraftChange = Pick<SavedModel, "draft"> & Partial<Pick<SavedModel, "caveats" | "deleted">>;

const explain = (error: unknown): string => noticesOf(error)[0].message;

/** Keeps the models in the workbook, and their ranges pinned. A failure to save is reported, and stops nothing. */
export class Shelf {
  private readonly queue = new Queue();
  /** By id, each model as it was last loaded or saved. */
  private saved = new Map<string, string>();
  private savedActive: string | null = null;

  constructor(
    private readonly workbook: Workbook,
    private readonly store: Store,
  ) {}

  async load(): Promise<void> {
    try {
      const { models, active } = parseStored(await this.workbook.loadStore());
      this.saved = new Map(models.map((model) => [model.id, JSON.stringify(model)]));
      this.savedActive = active;
      if (models.length > 0) this.store.set({ models, model: models.find(({ id }) => id === active) ?? models[0] });
    } catch (error) {
      this.store.set({ storageProblem: explain(error) });
    }
  }

  /** Saves the models that changed here. */
  save(): Promise<void> {
    return this.queue.add(() => this.write());
  }

  /** Moves the ranges of the model in use to where their cells now are. */
  follow(): Promise<void> {
    return this.queue.add(() => this.followNow());
  }

  /** Changes the ranges of the model in use, from where they now are. Call `save` to pin them. */
  redraft(change: (model: SavedModel) => DraftChange | Promise<DraftChange>): Promise<void> {
    return this.queue.add(async () => {
      await this.followNow();
      const { model } = this.store.state;
      // Pinning the last address of a deleted range would pass other cells off as it.
      const draft = model.deleted.reduceRight<Draft>(
        (kept, slot) => (partIn(kept, slot) ? withPart(kept, slot) : kept),
        model.draft,
      );
      this.store.setModel({ ...(await change({ ...model, draft })), pins: null }, model.id);
    });
  }

  private async followNow(): Promise<void> {
    const { id } = this.store.state.model;
    const keys = pinKeys(this.store.state.model);
    if (keys.length === 0) return;
    const places = await this.workbook.pinned(keys);
    const { model } = this.store.state;
    if (model.id !== id) return;
    const followed = followPins(
      model,
      keys.map((key) => places[key]),
    );
    if (JSON.stringify(followed) !== JSON.stringify(model)) this.store.setModel(followed);
    if (followed.pins === null) await this.write();
  }

  /** New pins each time: if the save that follows fails, the stored model still has its own. */
  private async pin({ id, draft }: SavedModel): Promise<void> {
    const pins = newId();
    const areas = areasOfDraft(draft);
    await this.workbook.pin(Object.fromEntries(pinKeys({ pins, draft }).map((key, index) => [key, areas[index]])));
    this.store.setModel({ pins }, id);
  }

  private changedModels(): SavedModel[] {
    return this.store.state.models.filter((model) => this.saved.get(model.id) !== JSON.stringify(model));
  }

  private async write(): Promise<void> {
    const isRemoved = (id: string): boolean =>
      this.saved.has(id) && !this.store.state.models.some((model) => model.id === id);
    const sameActive = this.savedActive === this.store.state.model.id;
    if (sameActive && this.changedModels().length === 0 && ![...this.saved.keys()].some(isRemoved)) return;
    try {
      // Read afresh, to keep what co-authors saved, and never to overwrite what cannot be understood.
      const before = parseStored(await this.workbook.loadStore());
      for (const model of this.changedModels()) {
        if (model.pins === null && !isEmptyDraft(model.draft)) await this.pin(model);
      }
      const { models, model } = this.store.state;
      const byId = new Map([...before.models, ...this.changedModels()].map((each) => [each.id, each]));
      const after = { active: model.id, models: [...byId.values()].filter(({ id }) => !isRemoved(id)) };
      await this.workbook.saveStore(formatStored(after));
      this.saved = new Map(models.map((each) => [each.id, JSON.stringify(each)]));
      this.savedActive = model.id;
      this.store.set({ storageProblem: null });
      await this.unpin(before, after);
    } catch (error) {
      const [{ code, message }] = noticesOf(error);
      this.store.set({ storageProblem: code.endsWith("Store") ? message : `The model was not saved. ${message}` });
    }
  }

  private async unpin(before: Stored, after: Stored): Promise<void> {
    const inUse = new Set(after.models.map(({ pins }) => pins));
    const keys = before.models.filter(({ pins }) => !inUse.has(pins)).flatMap(pinKeys);
    // A pin that is left behind is a hidden name that nothing reads, so it is not worth a message.
    if (keys.length > 0)
      await this.workbook.pin(Object.fromEntries(keys.map((key) => [key, null]))).catch(() => undefined);
  }
}
