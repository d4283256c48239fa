import { readFileSync } from "node:fs";
import path from "node:path";
import { openPane } from "../support/pane";

test("the manual's first solve goes as it says", async () => {
  const manual = readFileSync(path.join(__dirname, "../../docs/using-the-pane.md"), "utf8");
  const [section] = /## A first solve[^#]+/.exec(manual);
  const [header, , ...rows] = section.match(/^\|.*/gm).map((line) => line.split(/\s*\|\s*/).slice(1, -1));
  const [size, total, proof, route] = [...section.matchAll(/`([^`]+)`/g)].map(([, quoted]) => quoted);

  const { pane } = await openPane({ sheets: { Sheet1: [header, ...rows] } });
  expect(await pane.read()).toContain(size);
  await pane.solve();
  expect(await pane.total()).toBe(total);
  expect(await pane.page.innerText()).toContain(proof);
  expect((await pane.rows("Main routes"))[0][0]).toBe(route);
});
