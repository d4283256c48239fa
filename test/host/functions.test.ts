import { startHost } from "../support/host";

const ECHO = {
  id: "ECHO",
  name: "ECHO",
  parameters: [
    { name: "cells", type: "any", dimensionality: "matrix" },
    { name: "extra", type: "any", optional: true },
  ],
  result: { dimensionality: "matrix" },
  options: { cancelable: true },
};

async function startWith(implementation, allowErrorForDataTypeAny = true) {
  const host = await startHost({
    sheets: { Data: [[1, null, "a"]] },
    functions: { allowErrorForDataTypeAny, functions: [ECHO] },
  });
  CustomFunctions.associate("ECHO", implementation);
  return host;
}

test("blanks and omitted arguments arrive as null, and a null in the result spills as 0", async () => {
  const echo = jest.fn((cells) => cells);
  const host = await startWith(echo);
  host.user.type("A3", "=echo(A1:C1)");
  expect(host.inspect.value("A3")).toEqual({ error: "#BUSY!" });
  await host.idle();
  expect(echo.mock.calls.map((call) => call.slice(0, 2))).toEqual([[[[1, null, "a"]], null]]);
  expect(host.inspect.values("A3:C3")).toEqual([[1, 0, "a"]]);
});

test("a spill is blocked by a value, and returns when it is cleared", async () => {
  const host = await startWith((cells) => cells);
  host.user.type("A3", [["=ECHO(A1:C1)"], ["=SUM(A3#)"]]);
  await host.idle();
  host.user.type("C3", "in the way");
  expect(host.inspect.values("A3:C3")).toEqual([[{ error: "#SPILL!" }, null, "in the way"]]);
  host.user.clear("C3");
  expect(host.inspect.values("A3:C4")).toEqual([
    [1, 0, "a"],
    [1, null, null],
  ]);
});

test("only the runtime's own error carries its reason", async () => {
  const host = await startWith(async ([[kind]]) => {
    throw kind === "plain"
      ? new Error("lost")
      : new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, "kept");
  });
  const results = await Promise.all(["plain", "own"].map((kind) => host.functions.call("ECHO", kind).result));
  expect(results).toEqual([[[{ error: "#VALUE!", message: undefined }]], [[{ error: "#N/A", message: "kept" }]]]);
});

test.each([
  [true, [[true]]],
  [false, [[{ error: "#DIV/0!" }]]],
])("an error cell reaches the function only if the metadata allows it (%s)", async (isAllowed, expected) => {
  const host = await startWith(([[cell]]) => [[cell instanceof CustomFunctions.Error]], isAllowed);
  expect(await host.functions.call("ECHO", { error: "#DIV/0!" }).result).toEqual(expected);
});

test.each([
  [false, ["start 1", "cancel 1", "start 2"]],
  [true, ["start 1", "start 2", "cancel 1"]],
])("a changed input cancels the running call, in either order (late: %s)", async (isLate, expected) => {
  const log = [];
  let started;
  const isStarted = new Promise((resolve) => (started = resolve));
  const host = await startWith(([[value]], _, invocation) => {
    log.push(`start ${value}`);
    started();
    invocation.onCanceled = () => log.push(`cancel ${value}`);
    return value === 1 ? new Promise(() => {}) : [[value]];
  });
  host.faults.cancelAfterReplacement = isLate;
  host.user.type("A3", "=ECHO(A1)");
  await isStarted;
  host.user.type("A1", 2);
  await host.idle();
  expect(log).toEqual(expected);
  expect(host.inspect.value("A3")).toBe(2);
});
