import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";

const useStyles = makeStyles({
  figures: {
    display: "flex",
    flexWrap: "wrap",
    gap: "4px 24px",
    margin: 0,
    "& dt": { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
    "& dd": { ...typographyStyles.body1Strong, margin: 0 },
  },
});

/** A few numbers side by side, each under its name. */
export function Figures({ figures }: { figures: [name: string, value: string][] }): ReactElement {
  return (
    <dl className={useStyles().figures}>
      {figures.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
