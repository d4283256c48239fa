import { Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";
import { Note } from "./layout";
import { useNumbers } from "./numbers";

const useStyles = makeStyles({
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderCollapse: "collapse",
    "& th, & td": { padding: "4px 0", verticalAlign: "top", borderBottom: `1px solid ${tokens.colorNeutralStroke3}` },
    "& th": { textAlign: "left", fontWeight: tokens.fontWeightRegular },
    "& thead th": { color: tokens.colorNeutralForeground3, borderBottomColor: tokens.colorNeutralStroke1 },
    "& tr > :not(:first-child)": {
      paddingLeft: "10px",
      textAlign: "right",
      overflowWrap: "normal",
      fontVariantNumeric: "tabular-nums",
    },
  },
  more: typographyStyles.caption1,
});

interface DataTableProps<Item> {
  label: string;
  headers: string[];
  items: Item[];
  /** How many there are in all, where `items` are only the first. */
  count?: number;
  /** A name, then its figures. */
  cells: (item: Item) => ReactNode[];
}

const FIRST_ROWS = 6;
const MORE_ROWS = 50;

/** Names with figures. A long list is shown a part at a time. */
export function DataTable<Item>({ label, headers, items, count, cells }: DataTableProps<Item>): ReactElement {
  const styles = useStyles();
  const numbers = useNumbers();
  const [shown, setShown] = useState(FIRST_ROWS);
  const unlisted = (count ?? items.length) - items.length;
  const hasMore = items.length > shown;
  return (
    <>
      <table className={styles.table} aria-label={label}>
        <thead>
          <tr>
            {headers.map((header) => (
              <th key={header} scope="col">
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.slice(0, shown).map((item, row) => {
            const [name, ...figures] = cells(item);
            return (
              <tr key={row}>
                <th scope="row">{name}</th>
                {figures.map((figure, column) => (
                  <td key={column}>{figure}</td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      {!hasMore && unlisted > 0 && <Note>And {numbers.amount(unlisted)} more.</Note>}
      {items.length > FIRST_ROWS && (
        <div>
          <Link inline className={styles.more} onClick={() => setShown(hasMore ? shown + MORE_ROWS : FIRST_ROWS)}>
            {hasMore ? "Show more" : "Show fewer"}
          </Link>
        </div>
      )}
    </>
  );
}
