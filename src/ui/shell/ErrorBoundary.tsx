import { Component, type ReactNode } from 'react';
import { causeOf } from '../../store/notices';

/** Keeps the header alive after a fault in drawing, so that the work can still be saved. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { cause?: string }> {
  state: { cause?: string } = {};

  static getDerivedStateFromError(error: unknown): { cause: string } {
    return { cause: causeOf(error) };
  }

  render(): ReactNode {
    if (this.state.cause === undefined) return this.props.children;
    return (
      <p role="alert" className="callout error">
        This screen could not be drawn ({this.state.cause}). Your work is not lost: “Save plan” still works.{' '}
        <button className="link" onClick={() => this.setState({ cause: undefined })}>
          Try again
        </button>
      </p>
    );
  }
}
