// HiGHS as an oracle and a yardstick, on a linear program written straight from the balance rule.
import loadHighs from "highs";
import type { Network } from "../../src";

let loading: ReturnType<typeof loadHighs> | undefined;

function toLinearProgram({ nodes, lanes, sense }: Network): string {
  const term = (factor: number, index: number): string => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} x${index}`;
  const rows = new Map<string, string[]>(nodes.map(({ name }) => [name, []]));
  lanes.forEach(({ from, to }, index) => {
    if (from === to) return;
    rows.get(from)?.push(term(1, index));
    rows.get(to)?.push(term(-1, index));
  });
  const gap = nodes.reduce((sum, { net }) => sum + net, 0);
  const constraints = nodes.flatMap(({ name, net }) => {
    const sent = `${rows.get(name)?.join(" ")} + 0 x0`;
    if (net * gap <= 1e-9) return `${sent} = ${net}`;
    return [`${sent} <= ${Math.max(net, 0)}`, `${sent} >= ${Math.min(net, 0)}`];
  });
  return [
    sense === "max" ? "Maximize" : "Minimize",
    lanes.map(({ cost }, index) => term(cost, index)).join(" "),
    "Subject To",
    ...constraints,
    "Bounds",
    ...lanes.flatMap(({ capacity, minimum }, index) =>
      capacity == null && minimum == null ? [] : `${minimum ?? 0} <= x${index} <= ${capacity ?? "+inf"}`,
    ),
    "End",
  ].join("\n");
}

/** The time is that of HiGHS's own call, which reads the program's text and solves it. */
export async function highsOptimum(network: Network): Promise<{ status: string; totalCost: number; ms: number }> {
  const [highs, program] = [await (loading ??= loadHighs()), toLinearProgram(network)];
  const start = performance.now();
  const { Status, ObjectiveValue } = highs.solve(program);
  return { status: Status.toLowerCase(), totalCost: ObjectiveValue, ms: performance.now() - start };
}
