/** The `partial` option: where the routes cannot meet the balance rule, ship as much as they can. */
import type { Balancing } from "./graph";

/** An infeasible attempt explains itself only when asked, since the explanation costs a search. */
export type Attempt<Result> = (
  balancing: Balancing,
  onInfeasible: (shortfall: bigint, explain: () => Result) => Result,
) => Result;

/**
 * A failed solve has shipped all that can be shipped, so its shortfall is the least possible. The second attempt lets
 * just that much stay behind. It fails only if the minimums cannot be met by any plan.
 */
export function solveOrShipMost<Result extends { status: string }>(attempt: Attempt<Result>, partial = false): Result {
  let least = 0n;
  const whole = attempt({}, (shortfall, explain) => {
    least = shortfall;
    return explain();
  });
  if (least === 0n || !partial) return whole;
  const most = attempt({ shortfall: least }, () => whole);
  return most.status === "optimal" ? { ...most, partial: true } : whole;
}
