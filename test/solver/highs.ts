// HiGHS as a second oracle, on a linear program written straight from the balance rule.
import loadHighs from "highs";

const loading = loadHighs();

export function toLinearProgram({ nodes, lanes, sense }) {
  const term = (factor, index) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} x${index}`;
  const rows = new Map(nodes.map(({ name }) => [name, []]));
  lanes.forEach(({ from, to }, index) => {
    if (from === to) return;
    rows.get(from).push(term(1, index));
    rows.get(to).push(term(-1, index));
  });
  const gap = nodes.reduce((sum, { net }) => sum + net, 0);
  const constraints = nodes.flatMap(({ name, net }) => {
    const sent = `${rows.get(name).join(" ")} + 0 x0`;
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

export async function highsOptimum(network) {
  const { Status, ObjectiveValue } = (await loading).solve(toLinearProgram(network));
  return Status === "Optimal" ? { status: "optimal", totalCost: ObjectiveValue } : { status: Status.toLowerCase() };
}
