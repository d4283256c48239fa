import { sankey, sankeyLinkHorizontal } from "@visx/sankey";
import type { FlowPicture } from "../../planning";
import { sum } from "../../report/numbers";

export type Link = FlowPicture["links"][number];

export const BAR_WIDTH = 6;
/** Between places: a line of text, so that the names of the thinnest never touch. */
const GAP = 14;

/** What is drawn, and what is only told. */
export function chooseLinks({ nodes, links }: FlowPicture): Record<"drawn" | "bulk" | "betweenHubs", Link[]> {
  const betweenHubs = links.filter(({ from, to }) => nodes[from].column === nodes[to].column);
  const forward = links.filter((link) => !betweenHubs.includes(link));
  const amountOf = (some: Link[]): number => sum(some.map((link) => link.amount));
  // In a large plan, what passes between the groups would squeeze every named place into a hairline.
  const betweenGroups = forward.filter(({ from, to }) => nodes[from].grouped && nodes[to].grouped);
  const bulk = amountOf(betweenGroups) > amountOf(forward) / 2 ? betweenGroups : [];
  return { drawn: forward.filter((link) => !bulk.includes(link)), bulk, betweenHubs };
}

export interface FlowLayout {
  bars: { x: number; y: number; height: number }[];
  bands: { path: string; width: number }[];
}

/** A bar for each place, and a band for each link. */
export function layOutFlows(flows: FlowPicture, box: { left: number; right: number; height: number }): FlowLayout {
  const columns = flows.nodes.map((place) => place.column);
  // The layout makes only as many columns as its longest path needs, so empty links join them all.
  const heads = [...new Set(columns)].map((column) => columns.indexOf(column));
  const spine = heads.slice(1).map((target, index) => ({ source: heads[index], target, value: 0 }));
  // A route that passes the hubs by gets a place of its own among them, or it would seem to go through one.
  const legs = flows.links.map(({ from, to, amount }) => {
    const stops = columns[to] - columns[from] > 1 ? [from, columns.push(columns[from] + 1) - 1, to] : [from, to];
    return stops.slice(1).map((target, index) => ({ source: stops[index], target, value: amount, width: 0 }));
  });

  const { nodes } = sankey<{ column: number }, object>()
    .nodeAlign((node) => node.column)
    .nodeWidth(BAR_WIDTH)
    .nodePadding(GAP)
    .extent([
      [box.left, GAP / 2],
      [box.right, box.height - GAP / 2],
    ])({ nodes: columns.map((column) => ({ column })), links: [...legs.flat(), ...spine] });

  const pathOf = sankeyLinkHorizontal();
  return {
    bars: nodes.slice(0, flows.nodes.length).map(({ x0 = 0, y0 = 0, y1 = 0 }) => ({ x: x0, y: y0, height: y1 - y0 })),
    bands: legs.map((parts) => ({
      path: parts.map((leg) => pathOf(leg) ?? "").reduce((whole, leg) => whole + leg.replace("M", "L")),
      width: parts[0].width,
    })),
  };
}
