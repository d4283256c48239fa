import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { formatArea } from "../../model/address";
import type { SheetPlan as SheetPlanFacts } from "../../planning";
import type { Sense } from "../../solver/types";
import { Figures } from "../parts/Figures";
import { Note, Row, Section } from "../parts/layout";
import { useNumbers } from "../parts/numbers";
import { usePlanner } from "../parts/planner";

/** The plan that the user's sheet holds, beside the optimum. Ours goes into those cells only when asked. */
export function SheetPlan({ sheetPlan, sense }: { sheetPlan: SheetPlanFacts; sense: Sense }): ReactElement {
  const { solving } = usePlanner();
  const { money } = useNumbers();
  const [confirming, setConfirming] = useState(false);
  const { area, total, saving, fault } = sheetPlan;
  const address = formatArea(area, { sheet: false });
  const isEmpty = total === null && fault === null;
  const figures: [string, string][] = total === null ? [] : [[sense === "max" ? "It earns" : "It costs", money(total)]];
  if (saving) figures.push([sense === "max" ? "The optimum adds" : "The optimum saves", money(saving)]);

  function write(): void {
    setConfirming(false);
    void solving.writePlanToSheet();
  }

  return (
    <Section title="The plan in your sheet">
      {figures.length > 0 && <Figures figures={figures} />}
      {isEmpty && <Note>Its cells, {formatArea(area)}, hold no plan yet.</Note>}
      {saving === 0 && <Note>It is optimal too.</Note>}
      {fault && <Note>It breaks a limit. {fault}</Note>}
      {confirming && <div>This replaces what {formatArea(area)} holds now.</div>}
      <Row>
        <Button size="small" onClick={isEmpty || confirming ? write : () => setConfirming(true)}>
          {confirming ? "Replace it" : `Put the optimal plan in ${address}`}
        </Button>
        {confirming && (
          <Button size="small" onClick={() => setConfirming(false)}>
            Keep mine
          </Button>
        )}
      </Row>
    </Section>
  );
}
