import { Button, MessageBar, MessageBarBody, type MessageBarIntent, makeStyles } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons/svg/dismiss";
import type { ReactElement, ReactNode } from "react";
import { Stack } from "./layout";

const useStyles = makeStyles({
  body: { display: "flex", alignItems: "start", gap: "4px", minWidth: 0, paddingRight: "8px" },
  text: { flexGrow: 1, minWidth: 0 },
  dismiss: { margin: "-2px 0" },
});

interface BannerProps {
  intent: MessageBarIntent;
  onDismiss?: () => void;
  children: ReactNode;
}

export function Banner({ intent, onDismiss, children }: BannerProps): ReactElement {
  const styles = useStyles();
  return (
    <MessageBar intent={intent} layout="multiline">
      <MessageBarBody className={styles.body}>
        <div className={styles.text}>
          <Stack gap={6}>{children}</Stack>
        </div>
        {onDismiss && (
          <Button
            className={styles.dismiss}
            appearance="transparent"
            size="small"
            icon={<Dismiss16Regular />}
            aria-label="Dismiss"
            onClick={onDismiss}
          />
        )}
      </MessageBarBody>
    </MessageBar>
  );
}
