import { scaleLinear } from "@visx/scale";
import { Bar } from "@visx/shape";
import type { ReactElement } from "react";
import type { CaseSummary } from "../../planning";
import { type Numbers, useNumbers } from "../parts/numbers";
import { fitText, textWidth } from "./fitText";
import { COLOURS, type Drawing, Picture } from "./Picture";

const ROW_HEIGHT = 34;
const BAR_TOP = 18;
const BAR_HEIGHT = 9;

/** A case that delivers less shows its shortage and not its difference, which would look like a saving. */
function headline(item: CaseSummary, isBase: boolean, { amount, money, difference }: Numbers): string {
  if (item.status !== "optimal") return "No plan";
  if (item.verdict === "deliversLess") return item.unmet > 0 ? `${amount(item.unmet)} unmet` : "Meets less demand";
  const figure = isBase || item.difference === null ? money(item.total) : difference(item.difference);
  return item.unmet > 0 ? `${figure}, ${amount(item.unmet)} unmet` : figure;
}

function readout(item: CaseSummary, isBase: boolean, { amount, money, difference }: Numbers): string {
  if (item.status !== "optimal") return `${item.name}: no plan. ${item.reason}`;
  const facts = [
    money(item.total),
    !isBase &&
      item.verdict !== "deliversLess" &&
      item.difference !== null &&
      `${difference(item.difference)} from the base`,
    item.unmet > 0 && `${amount(item.unmet)} unmet`,
    item.verdict === "deliversLess" && "meets less of the demand than the base",
    item.verdict === "deliversMore" && "delivers more than the base",
  ];
  return `${item.name}: ${facts.filter(Boolean).join(", ")}`;
}

function Bars({ cases, width, active, mark }: Drawing & { cases: CaseSummary[] }): ReactElement {
  const numbers = useNumbers();
  const totals = cases.flatMap((item) => (item.status === "optimal" ? [item.total] : []));
  const x = scaleLinear({ domain: [Math.min(0, ...totals), Math.max(0, ...totals)], range: [1, width - 1] });
  return (
    <>
      {cases.map((item, index) => {
        const figure = headline(item, index === 0, numbers);
        const isTroubled = item.status !== "optimal" || item.verdict === "deliversLess";
        const colour = isTroubled ? COLOURS.warning : index === 0 ? COLOURS.faint : COLOURS.data;
        return (
          <g key={index} {...mark(index)} transform={`translate(0 ${index * ROW_HEIGHT})`}>
            <rect
              width={width}
              height={ROW_HEIGHT - 2}
              fill={COLOURS.faint}
              fillOpacity={active === index ? 0.15 : 0}
            />
            <text y={13} fill={COLOURS.ink}>
              {fitText(item.name, width - 1.1 * textWidth(figure) - 12)}
            </text>
            <text x={width} y={13} textAnchor="end" fontWeight={600} fill={isTroubled ? COLOURS.warning : COLOURS.ink}>
              {figure}
            </text>
            {item.status === "optimal" && (
              <Bar
                x={Math.min(x(0), x(item.total))}
                y={BAR_TOP}
                width={Math.abs(x(item.total) - x(0))}
                height={BAR_HEIGHT}
                rx={2}
                fill={isTroubled ? "none" : colour}
                stroke={colour}
                strokeDasharray={isTroubled ? "3 2" : undefined}
              />
            )}
          </g>
        );
      })}
    </>
  );
}

/** Totals side by side. The first case is the base. */
export function Cases({ title, cases }: { title: string; cases: CaseSummary[] }): ReactElement {
  const numbers = useNumbers();
  return (
    <Picture
      title={title}
      height={cases.length * ROW_HEIGHT}
      readouts={cases.map((item, index) => readout(item, index === 0, numbers))}
    >
      {(drawing) => <Bars {...drawing} cases={cases} />}
    </Picture>
  );
}
