import fc from "fast-check";
import { groupStyles } from "../../src/excel/write/styleGroups";

function paint(styles) {
  const cells = {};
  for (const { at, style } of styles) {
    for (let row = at.row; row < at.row + at.rows; row++) {
      for (let column = at.column; column < at.column + at.columns; column++) {
        cells[`${row},${column}`] = { ...cells[`${row},${column}`], ...style };
      }
    }
  }
  return cells;
}

test("grouped styles paint every cell as the styles in order would", () => {
  const side = fc.integer({ min: 1, max: 3 });
  const at = fc.record({ row: fc.nat(4), column: fc.nat(4), rows: side, columns: side });
  const fill = fc.constantFrom("#FF0000", "#00FF00", "#0000FF");
  const style = fc.record({ fill, bold: fc.boolean() }, { requiredKeys: ["fill"] });
  fc.assert(
    fc.property(fc.array(fc.record({ at, style }), { maxLength: 20 }), (styles) => {
      const grouped = groupStyles(styles).flatMap(({ style, areas }) => areas.map((at) => ({ at, style })));
      expect(paint(grouped)).toEqual(paint(styles));
    }),
    { seed: 1951, numRuns: 300 },
  );
});

test("a thousand cells in alternating colours make two groups", () => {
  const styles = Array.from({ length: 1000 }, (_, row) => ({
    at: { row, column: 0, rows: 1, columns: 1 },
    style: { fill: row % 2 ? "#FFFFFF" : "#000000" },
  }));
  expect(groupStyles(styles).map((group) => group.areas.length)).toEqual([500, 500]);
});
