import { positions } from "./panelParts";
import { growOutward, tally } from "./grow";
import { labelledPanels } from "./labelledPanels";
import { looseBoxes, growLoose } from "./loosePanels";
import { Panel, type Strip } from "./panel";
import { Claim, type Sheet } from "./sheet";
import { findTitles } from "./titles";

/** Names tell rows apart. Where the nearest labels do not, as with a Region column, the next ones may. */
function preferDistinctLabels(strip: Strip): void {
  const isDistinct = (at?: number): boolean => {
    const keys = strip.keys(at).filter(Boolean);
    return new Set(keys).size === keys.length && keys.length * 2 > strip.lines.length;
  };
  const better =
    strip.labelsAt === undefined ||
    strip.otherLabelsAt.length === 0 ||
    strip.panel.listsRoutes ||
    isDistinct(strip.labelsAt)
      ? undefined
      : strip.otherLabelsAt.find(isDistinct);
  if (better !== undefined) strip.relabel(better);
}

/** Names may stand after the numbers, if none stand before. */
function findLabelsAfter(strip: Strip): void {
  const { view, lines, cross } = strip;
  const at = cross.lines[cross.lines.length - 1].at + 1;
  if (strip.isLabelled) return;
  const { texts, numbers, claim } = tally(cross.view, at, positions(lines));
  if (numbers > 0 || claim !== Claim.none || texts < Math.max(2, lines.length - 1)) return;
  strip.labelsAt = at;
  for (const line of lines) line.label = view.label(line.at, at) || line.label;
}

/** Cuts a sheet into its tables and lists, and keeps the largest `most`. */
export function findPanels(sheet: Sheet, most: number): Panel[] {
  const panels = labelledPanels(sheet);
  for (const box of looseBoxes(sheet).slice(0, most)) {
    const panel = growLoose(sheet, box);
    if (panel) panels.push(panel);
  }
  const kept = panels.length > most ? panels.sort((a, b) => b.size - a.size).slice(0, most) : panels;
  for (const panel of kept) {
    for (const strip of panel.strips) growOutward(strip);
    for (const strip of panel.strips) preferDistinctLabels(strip);
    findTitles(panel);
    for (const strip of panel.strips) findLabelsAfter(strip);
  }
  return kept;
}
