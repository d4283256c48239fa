import { LOOK } from "../layout/look";
import { Page } from "../layout/page";
import { addTable, column, MAX_LIST_ROWS } from "../layout/table";
import { type Place, placesOf } from "../places";
import type { Rectangle, ReportSheet } from "../sheet";
import type { Solved } from "../types";
import { formatNumber, wordsFor } from "../words";

/** Two lines, always, so that the tables stay where they are between solves. */
function meaning({ kind, model, result }: Solved): [string, string] {
  const { noun } = wordsFor(model);
  if (result.partial) {
    return [
      "This plan is partial, so its potentials compare routes but are not prices.",
      "Open more routes to get prices.",
    ];
  }
  if (kind === "network") {
    return [
      `A potential is the ${noun} of having one more unit at a place.`,
      `On a lane in use and not at a limit, the unit ${noun} is the potential at its end less that at its start.`,
    ];
  }
  const balanced = [...result.unused, ...result.unmet].every((left) => left === 0);
  return [
    `u is the change in total ${noun} for one more unit of supply; v, for one more unit of demand.`,
    balanced
      ? `Supply equals demand, so v takes the extra unit to come from an origin whose u is 0.`
      : `They are 0 where something is left. On a route in use and not at a limit, u + v is its unit ${noun}.`,
  ];
}

function addPotentials(page: Page, headers: string[], places: Place[], potentials: number[]): Rectangle {
  const [name, potential, quantity] = headers;
  const columns = [
    column<Place>(name, "text", (place) => place.name),
    column<Place>(potential, "money", ({ index }) => potentials[index]),
    ...(quantity ? [column<Place>(quantity, "quantity", (place) => place.quantity)] : []),
  ];
  const body = addTable(page, columns, places.slice(0, MAX_LIST_ROWS));
  if (places.length > body.rows) page.note(`The first ${formatNumber(body.rows)} of ${formatNumber(places.length)}.`);
  [page.row, page.column] = [body.row - 1, body.column + body.columns + 1];
  return body;
}

export function potentialsSheet(solved: Solved): ReportSheet {
  const page = new Page(solved.model.formats, "Potentials (shadow prices)");
  for (const line of meaning(solved)) page.line(line, LOOK.note);
  page.row++;
  const { origins, hubs, destinations } = placesOf(solved.model);
  if (solved.kind === "table") {
    addPotentials(page, ["Origin", "u", "Supply"], origins, solved.result.u);
    addPotentials(page, ["Destination", "v", "Demand"], destinations, solved.result.v);
  } else {
    const { potentials } = solved.result;
    addPotentials(page, ["Origin", "Potential", "Supply"], origins, potentials);
    if (hubs.length > 0) addPotentials(page, ["Hub", "Potential"], hubs, potentials);
    addPotentials(page, ["Destination", "Potential", "Demand"], destinations, potentials);
  }
  return page.finish("potentials", "Potentials", { freeze: { rows: page.row + 1, columns: 0 } });
}
