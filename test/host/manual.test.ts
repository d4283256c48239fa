import { readFileSync } from "node:fs";
import path from "node:path";
import { scripts } from "../../package.json";
import { startHost } from "../support/host";

const page = readFileSync(path.join(__dirname, "../../docs/sandbox.md"), "utf8");

test("the example in docs/sandbox.md passes", async () => {
  const [, example] = /```js\n(.*?)```/s.exec(page)!;
  expect.assertions(2);
  await new Function("startHost", "expect", `return (async () => {${example}})()`)(startHost, expect);
});

test("the commands in docs/sandbox.md exist", () => {
  const named = [...page.matchAll(/^\| `npm (?:run )?([\w:]+)`/gm)].map((match) => match[1]);
  expect(named).toContain("start");
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining(named));
});
