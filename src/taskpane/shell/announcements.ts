import type { Outcome, PlannerState } from "../../planning";
import type { Numbers } from "../parts/numbers";
import { describeDifference, totalName } from "../parts/words";

function describeOutcome(outcome: Outcome, { change }: PlannerState, numbers: Numbers): string {
  if (outcome.status !== "optimal") return `No solution. ${outcome.message}`;
  const total = `Solved. ${totalName(outcome.sense)} ${numbers.money(outcome.total)}.`;
  const difference = change ? [`${describeDifference(change, numbers)}.`] : [];
  return [total, ...difference, ...outcome.warnings.map((warning) => warning.message)].join(" ");
}

/** What a screen reader should say of a change of state. Failures are left out: they are alerts. */
export function announcementsOf(before: PlannerState, now: PlannerState, numbers: Numbers): string[] {
  const fresh = <Key extends keyof PlannerState>(key: Key): PlannerState[Key] | null =>
    now[key] === before[key] ? null : now[key];
  const [outcome, question, faults, preview] = [fresh("outcome"), fresh("question"), fresh("faults"), fresh("preview")];
  const lines = [
    fresh("message"),
    fresh("nothingFound"),
    question?.text,
    faults?.[0] && `${numbers.count(faults.length, "problem")} in the ranges. ${faults[0].message}`,
    preview &&
      !now.outcome &&
      !before.preview &&
      `Read ${numbers.count(preview.origins.length, "origin")} and ${numbers.count(preview.destinations.length, "destination")}.`,
    outcome && describeOutcome(outcome, now, numbers),
    fresh("outOfDate") && "The results are out of date.",
    fresh("alternative") && "Another optimal plan is ready.",
    fresh("comparison") && "The scenarios are compared.",
    fresh("originLoss") && "The loss of each origin is ranked.",
    fresh("curve") && "The curve is drawn.",
    fresh("twoWay") && "The two-way table is ready.",
  ];
  return lines.filter((line): line is string => Boolean(line));
}
