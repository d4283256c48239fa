import type { Notice } from "../model";
import { notice } from "../notice";
import { mayBeName } from "./marginCaptions";
import { listOf, type Offer, sameAmounts } from "./offers";
import type { Panel, Strip } from "./panel";
import { isOutcome } from "./quantities";
import { nearly, sumAlong } from "./sums";
import type { Survey } from "./survey";
import { PRICE, QUANTITY } from "./words";

/** A block of settings has a few rows. */
const MOST_SETTINGS = 12;

/** Lines of numbers for the places that the reading does not use, and that might have mattered. */
export function unusedOffers(offers: Offer[], used: Offer[], panels: Panel[]): Offer[] {
  const told: Offer[] = [];
  for (const offer of offers) {
    const isKnown = [...used, ...told].some(
      (other) => sameAmounts(other, offer) || (other.panel === offer.panel && other.line === offer.line),
    );
    const isNear =
      panels.includes(offer.panel) ||
      (!offer.panel.isTable && offer.caption.says(...QUANTITY, ...PRICE, "minimum", "fixed"));
    const isLine =
      offer.amounts.filter((amount) => !Number.isNaN(amount)).length > 1 ||
      offer.caption.says("minimum", "capacity") ||
      offer.amounts.length === 1;
    if (isNear && isLine && !isKnown && !offer.isLoose && !isOutcome(offer) && !offer.caption.says("id"))
      told.push(offer);
  }
  return told;
}

/** A quantity with one more number right at its end, which is no total, has more places than were found. */
export function runsOn(offer: Offer, used: Offer[]): boolean {
  const { strip, entries, line } = offer;
  const total = sumAlong(strip.cross, line, entries);
  return [entries[0].at - 1, entries[entries.length - 1].at + 1].some((at) => {
    const beyond = strip.view.number(at, line.at);
    const next = strip.lines.find((other) => other.at === at);
    const isMargin = next && (next.label !== "" || used.some((other) => other.line === next));
    return Boolean(beyond) && !isMargin && !nearly(beyond, total);
  });
}

/** An uncaptioned line with a full line of numbers right after it, in another panel, is the edge of some table. */
export function isEdgeOfBlock({ caption, strip, entries, line }: Offer): boolean {
  const next = line.at + 1;
  return (
    !caption.says(...QUANTITY) &&
    !strip.cross.lines.some(({ at }) => at === next) &&
    [next, next + 1].every(
      (beyond) => entries.filter(({ at }) => strip.view.isValue(at, beyond)).length * 2 > entries.length,
    )
  );
}

/** Someone called Max has a quantity like any place's, even if it happens to be the sum of the others. */
export function isListedName(offer: Offer, quantities: Offer[]): boolean {
  return (
    mayBeName(offer.caption) &&
    quantities.some(({ strip, line }) =>
      strip.lines.some(({ at, label }) => label === offer.line.label && strip.view.isValue(at, line.at)),
    )
  );
}

export function noteUnused(offer: Offer): Notice {
  return notice("unusedLine", [listOf(offer).values], [offer.caption.text]);
}

/** Single numbers on the sheet that read like a rule: "Most on a route 100", or a rate for a table of distances. */
export function noteSettings({ panels }: Survey, used: Panel[], isDistance: boolean): Notice[] {
  const nearby = panels.filter((panel) => panel.sheet === used[0].sheet && panel.rows.lines.length <= MOST_SETTINGS);
  return nearby.flatMap(({ rows, columns, sheet }) =>
    rows.lines.flatMap((line) => {
      const cell = line.values === 1 && columns.lines.find(({ at }) => rows.view.number(line.at, at) > 0);
      const caption = sheet.caption(line.label);
      if (!cell || caption.says("total") || (used.includes(rows.panel) && rows.core.includes(line))) return [];
      const isBound = caption.says("capacity", "minimum") && !caption.says(...PRICE) && !caption.isPure;
      const isRate = isDistance && caption.says("cost") && caption.says("distance", "perUnit");
      const area = rows.area([line], cell.at);
      return isBound
        ? [notice("unusedLine", [area], [line.label])]
        : isRate
          ? [notice("unusedRate", [area], [line.label])]
          : [];
    }),
  );
}

/** Rules for single routes beside a table: a short From and To list, or a sentence that names both ends of one. */
export function remarksOnRoutes({ sheet, strips }: Panel): { notices: Notice[]; doubts: Notice[] } {
  const { byRow } = sheet;
  const isPlace = (row: number, column: number): boolean =>
    byRow.isText(row, column) && strips.some((strip) => strip.keySet().has(sheet.key(byRow.label(row, column))));
  const remarks = { notices: [] as Notice[], doubts: [] as Notice[] };
  for (const { row, column, text } of sheet.firstTexts()) {
    const namesOne = ({ core }: Strip): boolean => core.some(({ label }) => label.length > 2 && text.includes(label));
    if (
      isPlace(row + 1, column) &&
      isPlace(row + 1, column + 1) &&
      !isPlace(row, column) &&
      sheet.caption(text).says("from") &&
      sheet.caption(byRow.label(row, column + 1)).says("to")
    ) {
      remarks.doubts.push(notice("isItNeeded", [byRow.area(row, row + 1, column, column + 1)], []));
    } else if (
      text.split(" ").length > 4 &&
      !isPlace(row, column) &&
      strips.every(namesOne) &&
      remarks.notices.length === 0
    ) {
      remarks.notices.push(notice("unusedNote", [byRow.area(row, row, column)], [text]));
    }
  }
  return remarks;
}
