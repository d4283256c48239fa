import type { Sense } from "../../solver/types";
import type { Area } from "../cells";
import type { Relation } from "../cellText";
import { notice } from "../notice";
import type { Candidate, FindRequest } from "./candidate";
import type { Panel } from "./panel";
import { nearly } from "./sums";
import type { Caption } from "./words";

/** "Max Z", "Zmax" and "Objective: max". */
const MAX_OBJECTIVE = /^(max\W*z|z\W*max)\b|^(obje[ck]?ti[vf]|ziel|goal|direction|sense).*\bmax\W*$/i;

/** A caption on the sheet, other than the table's own labels, that speaks of profit or of maximising. */
function profitCaption({ sheet, strips }: Panel): Caption | undefined {
  const isPlace = (text: string): boolean => strips.some(({ core }) => core.some(({ label }) => label === text));
  const hint = sheet
    .firstTexts()
    .map(({ row, column, text }) => (/^max$/i.test(text) ? `${sheet.byRow.label(row, column - 1)} ${text}` : text))
    .find((text) => (MAX_OBJECTIVE.test(text) || sheet.caption(text).says("profit")) && !isPlace(text));
  return hint === undefined ? undefined : sheet.caption(hint);
}

/** The candidate as a problem of least cost, of most profit, or as both where the captions leave it open. */
export function withSense(
  candidate: Candidate,
  title: Caption | undefined,
  costs: Area,
  request: FindRequest,
): Candidate[] {
  const having = (sense: Sense, more: Partial<Candidate> = {}): Candidate => ({
    ...candidate,
    ...more,
    spec: { ...candidate.spec, sense },
  });
  const isCost = title?.says("cost", "distance") ?? false;
  const hint = title?.says("profit", "score") ? title : profitCaption(candidate.panels[0]);
  const noting = (code: "profitCaption" | "profitIgnored", caption: Caption): Partial<Candidate> => ({
    notices: [...candidate.notices, notice(code, [costs], [caption.text])],
  });
  if (!hint || request.sense === "max") return [having(request.sense ?? "min")];
  if (request.sense === "min" || (isCost && hint !== title)) return [having("min", noting("profitIgnored", hint))];
  if (hint === title && hint.says("profit") && !hint.says("cost"))
    return [having("max", noting("profitCaption", hint))];
  const doubts = [...candidate.doubts, notice("whichSense", [costs], [hint.text])];
  return [having("max", { doubts }), having("min", { doubts })];
}

/**
 * Whether the signs on a sheet, or in its Solver model, ask for something other than the balance rule:
 * shipping more than is wanted because it pays or is required, or leaving out routes that lose.
 */
export function breaksBalanceRule(
  sense: Sense,
  supply: Relation | undefined,
  demand: Relation | undefined,
  isEveryRouteAGain: () => boolean,
  [totalSupply, totalDemand]: number[],
): boolean {
  if (supply === ">=" || (supply === "=" && totalSupply > totalDemand && !nearly(totalSupply, totalDemand)))
    return true;
  if (sense === "min") return false;
  return demand === ">=" || (demand === "<=" && supply === "<=" && !isEveryRouteAGain());
}
