import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { NoPlan } from "../../planning";
import { Banner } from "../parts/Banner";
import { Section, Stack } from "../parts/layout";
import { NoticeText } from "../parts/NoticeText";
import { usePlanner } from "../parts/planner";

export function NoSolution({ outcome }: { outcome: NoPlan }): ReactElement {
  const { select, solving } = usePlanner();
  return (
    <Section title={outcome.status === "infeasible" ? "No plan meets every limit" : "There is no best plan"}>
      <Stack>
        <Banner intent="error">
          <NoticeText notice={outcome} />
        </Banner>
        {outcome.areas.length > 0 && <Button onClick={() => select(outcome.areas)}>Select these cells</Button>}
        {outcome.status === "infeasible" && (
          <Button onClick={() => solving.shipMost()}>Ship as much as possible</Button>
        )}
      </Stack>
    </Section>
  );
}
