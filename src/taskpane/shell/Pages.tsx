import { makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import { type ComponentType, type ReactElement, useEffect, useRef, useState } from "react";
import type { PlannerState } from "../../planning";
import { Choice } from "../parts/Choice";
import { onDemand } from "../parts/onDemand";
import { usePlanner, usePlannerState } from "../parts/planner";
import { ProblemPage } from "../problem/ProblemPage";

const PAGES = {
  problem: { title: "Problem", Page: ProblemPage },
  result: {
    title: "Result",
    Page: onDemand(async () => (await import(/* webpackChunkName: "result" */ "../result/ResultPage")).ResultPage),
  },
  whatIf: {
    title: "What if",
    Page: onDemand(async () => (await import(/* webpackChunkName: "what-if" */ "../whatIf/WhatIfPage")).WhatIfPage),
  },
  help: {
    title: "Help",
    Page: onDemand(async () => (await import(/* webpackChunkName: "help" */ "../help/HelpPage")).HelpPage),
  },
} satisfies Record<string, { title: string; Page: ComponentType }>;

type PageName = keyof typeof PAGES;
const PAGE_NAMES = Object.keys(PAGES) as PageName[];

const useStyles = makeStyles({
  tabs: { padding: "0 4px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  model: { padding: "8px 16px 0" },
  page: { flexGrow: 1, minHeight: 0, overflowY: "auto", position: "relative", outlineOffset: "-2px" },
  content: { maxWidth: "640px", margin: "0 auto", padding: "12px 16px" },
});

/** A solve that ends leads to its result, or to the cells that stopped it. A live solve leaves the user where they are. */
function pageAfter(before: PlannerState, now: PlannerState): PageName | null {
  if (before.busy?.task !== "solve") return null;
  if (now.outcome && now.outcome !== before.outcome) return "result";
  return now.busy?.task !== "solve" && (now.faults.length > 0 || now.question) ? "problem" : null;
}

export function Pages(): ReactElement {
  const styles = useStyles();
  const planner = usePlanner();
  const models = usePlannerState("models");
  const model = usePlannerState("model");
  // A page stays in being once it has been seen, so that a half-filled form survives a look at another.
  const [[current, ...seen], setPages] = useState<PageName[]>(["problem"]);
  const show = (name: PageName): void => setPages((names) => [name, ...names.filter((other) => other !== name)]);
  const panels = useRef<Partial<Record<PageName, HTMLElement | null>>>({});

  useEffect(() => {
    let before = planner.getState();
    return planner.subscribe(() => {
      const next = pageAfter(before, planner.getState());
      before = planner.getState();
      if (!next) return;
      show(next);
      requestAnimationFrame(() => panels.current[next]?.scrollTo({ top: 0 }));
    });
  }, [planner]);

  return (
    <>
      <TabList className={styles.tabs} selectedValue={current} onTabSelect={(_, data) => show(data.value as PageName)}>
        {PAGE_NAMES.map((name) => (
          <Tab key={name} value={name} id={`tab-${name}`} aria-controls={`page-${name}`}>
            {PAGES[name].title}
          </Tab>
        ))}
      </TabList>
      {models.length > 1 && (
        <div className={styles.model}>
          <Choice
            label="Model"
            value={model.id}
            choices={Object.fromEntries(models.map(({ id, name }) => [id, name]))}
            onChange={planner.models.use}
          />
        </div>
      )}
      {PAGE_NAMES.map((name) => {
        const { Page } = PAGES[name];
        return (
          <div
            key={name}
            ref={(panel) => (panels.current[name] = panel)}
            className={styles.page}
            role="tabpanel"
            id={`page-${name}`}
            aria-labelledby={`tab-${name}`}
            tabIndex={0}
            hidden={name !== current}
          >
            <div className={styles.content}>{(name === current || seen.includes(name)) && <Page />}</div>
          </div>
        );
      })}
    </>
  );
}
