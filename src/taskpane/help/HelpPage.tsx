import type { ReactElement } from "react";
import { Choice } from "../parts/Choice";
import { Note, Section, Stack } from "../parts/layout";
import { chooseTheme, useThemeChoice } from "../shell/theme";
import { CheckExcel } from "./CheckExcel";

export function HelpPage(): ReactElement {
  const theme = useThemeChoice();
  return (
    <Stack gap={16}>
      <Section title="Laying out a problem">
        <div>
          Put a cost for each route in a table, with origins down the side and destinations across the top. Put supply
          at its right and demand below. Most other layouts are understood too.
        </div>
        <div>For no route, leave the cost blank or type X. A cost of 0 or 999 is a real cost.</div>
        <div>Supply and demand need not be equal. The smaller total is met, and the result names what is left.</div>
        <Note>Your data stays on this computer, and your cells are changed only when you ask.</Note>
      </Section>
      <Section title="In a cell">
        <div>=TRANSPORT_COST(costs, supply, demand)</div>
        <Note>
          TRANSPORT_PLAN, TRANSPORT_ROUTES, TRANSPORT_POTENTIALS and TRANSPORT_STEPS take the same arguments and spill.
        </Note>
      </Section>
      <CheckExcel />
      <Choice
        label="Theme"
        value={theme}
        choices={{ auto: "As Office", light: "Light", dark: "Dark", highContrast: "High contrast" }}
        onChange={chooseTheme}
      />
    </Stack>
  );
}
