import { formatArea } from "../../model/address";
import type { Reading } from "../../model/model";
import type { SourceResult } from "../../planning/solveSource";

/** Quoted for any common shell. */
function argument(text: string): string {
  return /^[\w:.]+$/.test(text) ? text : `"${text}"`;
}

/** The options that choose a reading. */
function optionsFor({ spec }: Reading): string {
  const home = (spec.kind === "table" ? spec.costs.values : (spec.lanes?.cost ?? spec.stages?.[0].values))?.sheet ?? "";
  const ranges = spec.kind === "table" ? { costs: spec.costs, supply: spec.supply, demand: spec.demand } : {};
  return [
    `--sheet ${argument(home)}`,
    ...Object.entries(ranges).flatMap(([name, range]) =>
      range ? `--${name} ${argument(formatArea(range.values, { sheet: home }))}` : [],
    ),
    ...(spec.assignment ? ["--assignment"] : []),
    ...(spec.sense === "max" ? ["--max"] : []),
  ].join(" ");
}

/** Why nothing was solved, and what to do. */
export function refusalOf(result: Exclude<SourceResult, { status: "answered" }>): string {
  if (result.status === "refused") return result.notices.map(({ message }) => message).join("\n");
  const choices = result.readings.map((reading) => `  ${reading.title}\n    ${optionsFor(reading)}`);
  return [result.question, "To answer, run the command again with the options under your choice:", ...choices].join(
    "\n",
  );
}
