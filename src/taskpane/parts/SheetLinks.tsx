import { Button } from "@fluentui/react-components";
import { Table16Regular } from "@fluentui/react-icons/svg/table";
import type { ReactElement } from "react";
import type { SheetRole } from "../../report/sheet";
import { Banner } from "./Banner";
import { Row } from "./layout";
import { usePlanner, usePlannerState } from "./planner";

/** Buttons that bring our result sheets to the front. */
export function SheetLinks({ roles }: { roles: SheetRole[] }): ReactElement | null {
  const { select } = usePlanner();
  const sheets = usePlannerState("sheets").filter((sheet) => roles.includes(sheet.role));
  if (sheets.length === 0) return null;
  return (
    <>
      <Row>
        {sheets.map(({ name }) => (
          <Button
            key={name}
            size="small"
            icon={<Table16Regular />}
            aria-label={`Open the sheet ${name}`}
            onClick={() => select([{ sheet: name, row: 0, column: 0, rows: 1, columns: 1 }])}
          >
            {name}
          </Button>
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
