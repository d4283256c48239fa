import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { SheetRole } from "../../report/sheet";
import { Banner } from "./Banner";
import { Note, Row } from "./layout";
import { usePlanner, usePlannerState } from "./planner";

/** Links that bring our result sheets to the front. */
export function SheetLinks({ roles }: { roles: SheetRole[] }): ReactElement | null {
  const { select } = usePlanner();
  const sheets = usePlannerState("sheets").filter((sheet) => roles.includes(sheet.role));
  if (sheets.length === 0) return null;
  return (
    <>
      <Row>
        <Note>{sheets.length > 1 ? "Sheets:" : "Sheet:"}</Note>
        {sheets.map(({ name }) => (
          <Link
            inline
            key={name}
            aria-label={`Open the sheet ${name}`}
            onClick={() => select([{ sheet: name, row: 0, column: 0, rows: 1, columns: 1 }])}
          >
            {name}
          </Link>
        ))}
      </Row>
      {sheets.map(
        ({ name, note }) =>
          note && (
            <Banner key={name} intent="info">
              {note}
            </Banner>
          ),
      )}
    </>
  );
}
