import type { ReactElement } from "react";
import type { Preview } from "../../planning";
import { Grid } from "../parts/Grid";
import { useNumbers } from "../parts/numbers";

/** The first rows and columns, as they were understood. */
export function Corner({ preview: { corner } }: { preview: Preview }): ReactElement {
  const { amount } = useNumbers();
  const rows = corner.rows.map((row) => row.map((cell) => (typeof cell === "number" ? amount(cell) : (cell ?? "–"))));
  return <Grid label="The first rows, as read" header={corner.header} rows={rows} />;
}
