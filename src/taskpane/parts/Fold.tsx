import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  fold: {
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    outlineStyle: "none",
    // A list that drops out of one fold must cover the next.
    ":focus-within": { position: "relative", zIndex: 1 },
  },
  button: { ...typographyStyles.body1Strong, minHeight: "40px", padding: "4px 0", textAlign: "left" },
  summary: { ...typographyStyles.caption1, display: "block", color: tokens.colorNeutralForeground3 },
  panel: { margin: "0 0 16px" },
});

interface FoldProps {
  title: string;
  /** What is worth knowing while it is closed. */
  summary?: string;
  startsOpen?: boolean;
  children: ReactNode;
}

/** A part of the pane that unfolds. */
export function Fold({ title, summary, startsOpen, children }: FoldProps): ReactElement {
  const styles = useStyles();
  return (
    <Accordion collapsible defaultOpenItems={startsOpen ? [title] : []}>
      <AccordionItem value={title} className={styles.fold} role="region" aria-label={title} tabIndex={-1}>
        <AccordionHeader as="h2" expandIconPosition="end" button={{ className: styles.button }}>
          <span>
            {title} {summary && <span className={styles.summary}>{summary}</span>}
          </span>
        </AccordionHeader>
        <AccordionPanel className={styles.panel}>{children}</AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}
