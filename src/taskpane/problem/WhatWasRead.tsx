import { Button, Spinner } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Notice } from "../../model/model";
import type { Preview } from "../../planning";
import { Banner } from "../parts/Banner";
import { Figures } from "../parts/Figures";
import { Row, Section } from "../parts/layout";
import { NoticeText } from "../parts/NoticeText";
import { type Numbers, useNumbers } from "../parts/numbers";
import { usePlanner, usePlannerState } from "../parts/planner";
import { describeSize } from "../parts/words";
import { Corner } from "./Corner";

/** Notices that only remark on the input. Any other may change the total, and is a warning. */
const REMARKS = ["blankCosts", "hidden", "dummy"];

function balanceOf({ totalSupply, totalDemand, gap }: Preview, { amount }: Numbers): [string, string][] {
  const name = gap < 0 ? "Short by" : gap > 0 ? "To spare" : "Gap";
  return [
    ["Total supply", amount(totalSupply)],
    ["Total demand", amount(totalDemand)],
    [name, gap === 0 ? "None" : amount(Math.abs(gap))],
  ];
}

function InputNotice({ notice }: { notice: Notice }): ReactElement {
  const { ranges } = usePlanner();
  return (
    <Banner intent={REMARKS.includes(notice.code) ? "info" : "warning"}>
      <NoticeText notice={notice} />
      {notice.code === "blankCosts" && (
        <Row>
          <Button size="small" onClick={() => ranges.set({ blanksAreZero: true })}>
            Read blanks as 0
          </Button>
        </Row>
      )}
    </Banner>
  );
}

export function WhatWasRead(): ReactElement | null {
  const numbers = useNumbers();
  const preview = usePlannerState("preview");
  const previewing = usePlannerState("previewing");
  if (!preview) return previewing ? <Spinner size="tiny" label="Reading the ranges" delay={300} /> : null;
  return (
    <Section title="What was read">
      <div>{describeSize(preview, numbers)}</div>
      <Figures figures={balanceOf(preview, numbers)} />
      {preview.notices.map((notice, index) => (
        <InputNotice key={index} notice={notice} />
      ))}
      <Corner preview={preview} />
    </Section>
  );
}
