import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Banner } from "../parts/Banner";
import { Note, Row, Stack } from "../parts/layout";
import { NoticeText } from "../parts/NoticeText";
import { usePlanner, usePlannerState } from "../parts/planner";

export function InsertFormula(): ReactElement {
  const { solving, dismiss } = usePlanner();
  const warning = usePlannerState("formulaWarning");
  return (
    <Stack>
      <Note>
        Select an empty cell. It gets a TRANSPORT_COST formula for this model, which follows the inputs as any formula
        does.
      </Note>
      {warning && (
        <div role="alert">
          <Banner intent="warning" onDismiss={() => dismiss()}>
            <NoticeText notice={warning} />
          </Banner>
        </div>
      )}
      <Row>
        <Button size="small" onClick={() => solving.insertFormula({ confirmed: warning !== null })}>
          {warning ? "Insert anyway" : "Insert formula"}
        </Button>
      </Row>
    </Stack>
  );
}
