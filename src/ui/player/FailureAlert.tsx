import { lazy, Suspense } from 'react';
import type { Failure } from '../../worker/run/protocol.ts';
import { Alert } from '../controls/Alert.tsx';
import { EXAMPLES } from '../examples.ts';
import type { Setup } from '../store/address.ts';
import type { Playback } from '../store/playback.ts';
import { openExample } from '../store/problem-source.ts';

// The other failures may come from a lost connection, so their words are not fetched on demand.
const SetupAlert = lazy(() => import('./SetupAlert.tsx'));

export interface NoticeProps {
  readonly playback: Playback;
  /** Takes up a setup that mends what was wrong. */
  readonly onSetup: (setup: Setup) => void;
}

export function FailureAlert({ failure, playback, onSetup }: NoticeProps & { failure: Failure }) {
  const { opened } = playback.run;
  const again = <button onClick={playback.restart}>Start again</button>;
  switch (failure.kind) {
    case 'crash': {
      const cause = failure.message.replace(/\.$/, '');
      return (
        <Alert message={`The solver’s worker failed: ${cause}. Your problem and your place are kept.`}>
          {again}
        </Alert>
      );
    }
    case 'unreachable':
      return <Alert message={failure.message}>{again}</Alert>;
    case 'input':
      return (
        <Alert message={failure.message}>
          <button onClick={() => openExample(EXAMPLES[0].id)}>Open the first example</button>
        </Alert>
      );
    default:
      return (
        <Suspense>
          {opened && (
            <SetupAlert fault={failure} opened={opened} setup={playback.spec.setup} onSetup={onSetup} />
          )}
        </Suspense>
      );
  }
}
