import type { UsedRoute } from "../../report";
import { exactSum } from "../../solver/decimals";
import type { FlowPicture } from "../outcome";

/** As many as can be labelled in a pane 320 px wide. */
const NODES_IN_A_COLUMN = 8;

type Role = "origins" | "hubs" | "destinations";

function append<Key>(lists: Map<Key, number[]>, key: Key, amount: number): void {
  const list = lists.get(key);
  if (list) list.push(amount);
  else lists.set(key, [amount]);
}

/** In a table an origin and a destination may share a name; in a network such a place is a hub. */
export function flowPicture(routes: UsedRoute[], isNetwork: boolean): FlowPicture {
  const sent = new Map<string, number[]>();
  const received = new Map<string, number[]>();
  for (const { from, to, amount } of routes) {
    append(sent, from, amount);
    append(received, to, amount);
  }
  const isHub = (name: string): boolean => isNetwork && sent.has(name) && received.has(name);
  const columns: [Role, [string, number[]][]][] = [
    ["origins", [...sent].filter(([name]) => !isHub(name))],
    ["hubs", [...received].filter(([name]) => isHub(name))],
    ["destinations", [...received].filter(([name]) => !isHub(name))],
  ];

  const nodes: FlowPicture["nodes"] = [];
  const nodeOf = new Map<string, number>();
  columns
    .filter(([, places]) => places.length > 0)
    .forEach(([role, places], column) => {
      const ranked = places.map(([name, amounts]) => ({ name, amount: exactSum(amounts) }));
      ranked.sort((a, b) => b.amount - a.amount);
      const rest = ranked.length > NODES_IN_A_COLUMN ? ranked.splice(NODES_IN_A_COLUMN - 1) : [];
      for (const place of ranked) {
        nodeOf.set(`${role}:${place.name}`, nodes.push({ ...place, column, grouped: false }) - 1);
      }
      if (rest.length === 0) return;
      for (const { name } of rest) nodeOf.set(`${role}:${name}`, nodes.length);
      const amount = exactSum(rest.map((place) => place.amount));
      nodes.push({ name: `${rest.length} other ${role}`, column, amount, grouped: true });
    });

  const amountsByLink = new Map<number, number[]>();
  const end = (name: string, role: Role): number => nodeOf.get(`${isHub(name) ? "hubs" : role}:${name}`) ?? 0;
  for (const route of routes) {
    const [from, to] = [end(route.from, "origins"), end(route.to, "destinations")];
    if (from !== to) append(amountsByLink, from * nodes.length + to, route.amount);
  }
  const links = [...amountsByLink].map(([link, amounts]) => ({
    from: Math.floor(link / nodes.length),
    to: link % nodes.length,
    amount: exactSum(amounts),
  }));
  return { nodes, links };
}
