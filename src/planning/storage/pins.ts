import { areasOf, mapAreas } from "../../model/areas";
import type { Area } from "../../model/cells";
import { partIn, type Draft, type Slot } from "../draft";
import type { SavedModel } from "../state";

/** The key of each of a model's areas, in the order of `areasOf`. */
export function pinKeys({ pins, draft }: Pick<SavedModel, "pins" | "draft">): string[] {
  return pins === null ? [] : areasOf(draft).map((_, index) => `${pins}.${index}`);
}

function slotAt(path: string): Slot {
  const [field, stage] = path.split(".");
  return (field === "stages" ? `stage${stage}` : field) as Slot;
}

/**
 * The model with its ranges where the pins now are. A deleted range keeps its last address and its pins,
 * so that Undo in Excel brings it back. A gap that was left out of a range is simply gone once it is deleted.
 */
export function followPins(model: SavedModel, places: (Area | null)[]): SavedModel {
  const deleted = new Set(model.deleted.filter((slot) => !partIn(model.draft, slot)));
  const closedGaps = new Set<Area>();
  const moved = mapAreas(model.draft, (area, index, path) => {
    const place = places[index];
    if (place) return place;
    if (path.includes(".omit.")) closedGaps.add(area);
    else deleted.add(slotAt(path));
    return area;
  });
  if (closedGaps.size === 0 || deleted.size > 0) return { ...model, draft: moved, deleted: [...deleted] };
  const withoutGaps = (_: string, value: unknown): unknown =>
    Array.isArray(value) ? value.filter((item) => !closedGaps.has(item)) : value;
  return { ...model, draft: JSON.parse(JSON.stringify(moved, withoutGaps)) as Draft, deleted: [], pins: null };
}
