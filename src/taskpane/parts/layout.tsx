import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useId } from "react";

const useStyles = makeStyles({
  stack: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", alignContent: "start", outlineStyle: "none" },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px" },
  columns: {
    display: "grid",
    gridAutoFlow: "column",
    gridAutoColumns: "minmax(0, 1fr)",
    alignItems: "start",
    gap: "8px",
  },
  heading: { ...typographyStyles.body1Strong, margin: 0 },
  subheading: { ...typographyStyles.caption1Strong, margin: 0, color: tokens.colorNeutralForeground3 },
  note: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground3 },
  card: {
    padding: "12px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  unseen: {
    position: "absolute",
    width: "1px",
    height: "1px",
    overflow: "hidden",
    clipPath: "inset(50%)",
    whiteSpace: "nowrap",
  },
});

interface Parent {
  children: ReactNode;
}

export function Stack({ gap = 8, children }: Parent & { gap?: number }): ReactElement {
  return (
    <div className={useStyles().stack} style={{ gap }}>
      {children}
    </div>
  );
}

/** Side by side, and wrapping where the pane is narrow. */
export function Row({ children }: Parent): ReactElement {
  return <div className={useStyles().row}>{children}</div>;
}

/** Side by side, in equal widths. */
export function Columns({ children }: Parent): ReactElement {
  return <div className={useStyles().columns}>{children}</div>;
}

export function Card({ children }: Parent): ReactElement {
  return <div className={useStyles().card}>{children}</div>;
}

export function Section({ title, children }: Parent & { title: string }): ReactElement {
  const styles = useStyles();
  const id = useId();
  return (
    <section className={styles.stack} style={{ gap: 6 }} aria-labelledby={id} tabIndex={-1}>
      <h2 id={id} className={styles.heading}>
        {title}
      </h2>
      {children}
    </section>
  );
}

/** A part of a section. */
export function Group({ title, children }: Parent & { title: string }): ReactElement {
  const styles = useStyles();
  return (
    <Stack gap={6}>
      <h3 className={styles.subheading}>{title}</h3>
      {children}
    </Stack>
  );
}

export function Note({ children }: Parent): ReactElement {
  return <p className={useStyles().note}>{children}</p>;
}

export function ForScreenReaders({ children }: Parent): ReactElement {
  return <div className={useStyles().unseen}>{children}</div>;
}
