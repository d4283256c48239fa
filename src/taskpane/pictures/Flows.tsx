import { tokens } from "@fluentui/react-components";
import { sankey, sankeyLinkHorizontal, type SankeyLink, type SankeyNode } from "@visx/sankey";
import type { ReactElement } from "react";
import type { FlowPicture } from "../../planning";
import { sum } from "../../report/numbers";
import { routeName } from "../../report/words";
import { Note } from "../parts/layout";
import { useNumbers } from "../parts/numbers";
import { fitText, textWidth } from "./fitText";
import { COLOURS, type Drawing, Picture } from "./Picture";

type Place = FlowPicture["nodes"][number];
type Band = { from: number; to: number };

const PALETTE = [
  tokens.colorPaletteBlueBorderActive,
  tokens.colorPaletteMarigoldBorderActive,
  tokens.colorPaletteTealBorderActive,
  tokens.colorPaletteBerryBorderActive,
  tokens.colorPaletteGreenBorderActive,
  tokens.colorPalettePumpkinBorderActive,
  tokens.colorPaletteLavenderBorderActive,
  tokens.colorPaletteBrownBorderActive,
];
const ROW_HEIGHT = 32;
/** Between places: a line of text, so that the names of the thinnest never touch. */
const GAP = 14;
const BAR = 6;

/** A group's column already says what its places are. */
function labelOf({ name, grouped }: Place): string {
  return grouped ? name.replace(/other .*/, "others") : name;
}

/** Empty links across all columns, since the layout makes only as many columns as its longest path needs. */
function spine({ nodes }: FlowPicture): FlowPicture["links"] {
  const heads = [...new Set(nodes.map(({ column }) => nodes.findIndex((place) => place.column === column)))];
  return heads.slice(1).map((to, index) => ({ from: heads[index], to, amount: 0 }));
}

function Bands({ flows, height, width, active, mark }: Drawing & { flows: FlowPicture; height: number }): ReactElement {
  const lastColumn = Math.max(...flows.nodes.map((place) => place.column));
  const margin = (column: number): number => {
    const widths = flows.nodes.filter((place) => place.column === column).map((place) => textWidth(labelOf(place)));
    return Math.min(width * (lastColumn > 1 ? 0.26 : 0.33), Math.max(0, ...widths) + 6);
  };
  const [left, right] = [margin(0), margin(lastColumn)];
  const { nodes, links } = sankey<Place, Band>()
    .nodeAlign((place) => place.column)
    .nodeWidth(BAR)
    .nodePadding(GAP)
    .extent([
      [left, GAP / 2],
      [width - right, height - GAP / 2],
    ])({
    nodes: flows.nodes.map((place) => ({ ...place })),
    links: [...flows.links, ...spine(flows)].map(({ from, to, amount }) => ({
      from,
      to,
      source: from,
      target: to,
      value: amount,
    })),
  });
  const colourOf = (index: number): string =>
    flows.nodes[index].grouped ? COLOURS.faint : PALETTE[index % PALETTE.length];
  const path = sankeyLinkHorizontal<Place, Band>();

  const band = (link: SankeyLink<Place, Band>, index: number): ReactElement => (
    <g key={index} {...mark(index)} fill="none">
      <path
        d={path(link) ?? ""}
        stroke={colourOf(link.from)}
        strokeWidth={Math.max(1.5, link.width ?? 0)}
        strokeOpacity={active === null ? 0.5 : active === index ? 0.95 : 0.15}
      />
    </g>
  );

  const place = ({ x0 = 0, y0 = 0, y1 = 0, column }: SankeyNode<Place, Band>, index: number): ReactElement => {
    const room = column === 0 ? left : column === lastColumn ? right : (width - left - right) / lastColumn + 30;
    const [x, anchor] =
      column === 0
        ? [x0 - 4, "end" as const]
        : column === lastColumn
          ? [x0 + BAR + 4, "start" as const]
          : [x0 + BAR / 2, "middle" as const];
    return (
      <g key={index} aria-hidden pointerEvents="none">
        <rect
          x={x0}
          y={y0}
          width={BAR}
          height={Math.max(1.5, y1 - y0)}
          fill={column === lastColumn ? COLOURS.faint : colourOf(index)}
        />
        <text
          x={x}
          y={(y0 + y1) / 2}
          dy="0.35em"
          textAnchor={anchor}
          fill={COLOURS.ink}
          stroke={COLOURS.paper}
          strokeWidth={3}
          strokeLinejoin="round"
          paintOrder="stroke"
        >
          {fitText(labelOf(flows.nodes[index]), room - 4)}
        </text>
      </g>
    );
  };

  return (
    <>
      {links.slice(0, flows.links.length).map(band)}
      {nodes.map(place)}
    </>
  );
}

/** Who ships to whom: a band for each route, as wide as its amount. */
export function Flows({ flows }: { flows: FlowPicture }): ReactElement {
  const { count } = useNumbers();
  const { nodes } = flows;
  const forward = flows.links.filter(({ from, to }) => nodes[from].column < nodes[to].column);
  // In a large plan, what passes between the groups would squeeze every named place into a hairline.
  const whole = sum(forward.map((link) => link.amount));
  const bulk = forward.filter(({ from, to }) => nodes[from].grouped && nodes[to].grouped);
  const links =
    sum(bulk.map((link) => link.amount)) > whole / 2 ? forward.filter((link) => !bulk.includes(link)) : forward;
  const tallest = Math.max(3, ...nodes.map(({ column }) => nodes.filter((other) => other.column === column).length));
  const height = tallest * ROW_HEIGHT;
  const readout = ({ from, to, amount }: FlowPicture["links"][number]): string =>
    `${routeName({ from: nodes[from].name, to: nodes[to].name })}: ${count(amount, "unit")}`;
  return (
    <>
      {links.length > 0 && (
        <Picture title="Flows from origins to destinations" height={height} readouts={links.map(readout)}>
          {(drawing) => <Bands {...drawing} flows={{ nodes, links }} height={height} />}
        </Picture>
      )}
      {links !== forward && <Note>Too wide to draw beside these: {bulk.map(readout).join("; ")}.</Note>}
      {forward.length < flows.links.length && <Note>Moves from one hub to another are not drawn.</Note>}
    </>
  );
}
