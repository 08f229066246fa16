import { Component, type ReactNode } from 'react';
import { Alert } from './Alert.tsx';

interface Props {
  /** When it changes, the children get another try. */
  readonly resetKey: unknown;
  readonly children: ReactNode;
}

interface State {
  readonly message: string | null;
  readonly resetKey?: unknown;
}

/** How Chromium, Firefox, Safari and Vite each say that a chunk could not be fetched. */
const NOT_FETCHED = /dynamically imported module|importing a module script failed|unable to preload/i;

export class ErrorBoundary extends Component<Props, State> {
  override state: State = { message: null };

  static getDerivedStateFromError(error: unknown): State {
    return { message: error instanceof Error ? error.message : String(error) };
  }

  static getDerivedStateFromProps({ resetKey }: Props, state: State): State | null {
    return resetKey === state.resetKey ? null : { message: null, resetKey };
  }

  override render(): ReactNode {
    const { message } = this.state;
    if (message === null) return this.props.children;
    // A browser remembers a module that failed to load, so only a reload can fetch it again.
    return (
      <Alert
        message={
          NOT_FETCHED.test(message)
            ? 'This part of the page could not be loaded. The connection may be down, or the site was just updated.'
            : `This part of the page could not be drawn: ${message}`
        }
      >
        <button onClick={() => location.reload()}>Reload the page</button>
      </Alert>
    );
  }
}
