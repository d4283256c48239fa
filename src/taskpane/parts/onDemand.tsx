import { Button, Spinner } from "@fluentui/react-components";
import { Component, type ComponentType, lazy, type ReactElement, type ReactNode, Suspense, useState } from "react";
import { Banner } from "./Banner";
import { Row } from "./layout";
import { messageOf } from "./words";

interface GuardProps {
  onRetry?: () => void;
  children: ReactNode;
}

/** Shows a failure to load or to draw, where React would leave the pane blank. */
export class Guard extends Component<GuardProps, { failure: string | null }> {
  override state = { failure: null };

  static getDerivedStateFromError(error: unknown): { failure: string } {
    const notLoaded = error instanceof Error && error.name === "ChunkLoadError";
    return {
      failure: notLoaded
        ? "This part of the pane could not be loaded. Check your connection and try again."
        : `This part of the pane could not be shown: ${messageOf(error)}`,
    };
  }

  private readonly retry = (): void => {
    this.props.onRetry?.();
    this.setState({ failure: null });
  };

  override render(): ReactNode {
    if (this.state.failure === null) return this.props.children;
    return (
      <Banner intent="error">
        <div role="alert">{this.state.failure}</div>
        <Row>
          <Button size="small" onClick={this.retry}>
            Try again
          </Button>
        </Row>
      </Banner>
    );
  }
}

/** A component whose code is fetched when it is first shown. */
export function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  // React remembers a failed load, so trying again takes a new lazy component.
  const attempt = (): ComponentType<Props> => lazy(async () => ({ default: await load() })) as ComponentType<Props>;
  let latest = attempt();

  return function OnDemand(props: Props): ReactElement {
    const [Loaded, setLoaded] = useState(() => latest);
    const retry = (): void => {
      latest = attempt();
      setLoaded(() => latest);
    };
    return (
      <Guard onRetry={retry}>
        <Suspense fallback={<Spinner size="tiny" aria-label="Loading" delay={300} />}>
          <Loaded {...props} />
        </Suspense>
      </Guard>
    );
  };
}
