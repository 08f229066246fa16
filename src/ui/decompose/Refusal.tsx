import { useState } from 'react';
import { fits, METHOD_IDS } from '../../decomposition/methods.ts';
import { counted } from '../../formats/counts.ts';
import type { DecomposeFailure, Setting } from '../../worker/decompose/protocol.ts';
import { Alert } from '../controls/Alert.tsx';
import { METHOD_WORDS } from '../rounds/methods.ts';
import { HOME } from '../store/address.ts';
import { visit } from '../store/place.ts';
import { START } from '../store/position.ts';
import { openExample, sourceOfText } from '../store/problem-source.ts';
import { takeMethod } from './MethodMenu.tsx';

function Misfit({ setting: { method, opened }, dual }: { setting: Setting; dual: string | null }) {
  const [fault, setFault] = useState('');
  const { name, needs } = METHOD_WORDS[method];
  const { commonRows, couplingColumns } = opened.form.shape;
  const other = METHOD_IDS.find((id) => fits(id, opened.form));
  const has =
    method === 'benders' ? counted(commonRows, 'common row') : counted(couplingColumns, 'coupling column');
  const ways = [
    other && `${METHOD_WORDS[other].name} fits it.`,
    dual !== null && `${name} fits its dual, in which rows and columns change places.`,
    !other &&
      'With both common rows and coupling columns, neither method fits it. The General Algorithm does.',
  ];
  const openDual = (text: string): void =>
    void sourceOfText(text).then(
      (source) => visit({ source, method, setup: HOME.setup, proposals: [], position: START }),
      (error: unknown) => setFault(error instanceof Error ? error.message : String(error)),
    );
  return (
    <Alert
      message={[`${name} needs a problem with ${needs}, and this one has ${has}.`, ...ways, fault]
        .filter(Boolean)
        .join(' ')}
    >
      {other && <button onClick={() => takeMethod(other)}>Use {METHOD_WORDS[other].name}</button>}
      {dual !== null && <button onClick={() => openDual(dual)}>Run {name} on the dual</button>}
      {!other && (
        <button onClick={() => visit({ view: 'step', method: null, proposals: [], position: START })}>
          Open in Step
        </button>
      )}
    </Alert>
  );
}

/** Why there is no decomposition, where the user can mend that. */
export function Refusal({ failure, setting }: { failure: DecomposeFailure; setting: Setting | null }) {
  if (failure.kind === 'misfit') return setting && <Misfit setting={setting} dual={failure.dual} />;
  if (failure.kind === 'proposal')
    return (
      <Alert message={failure.message}>
        <button onClick={() => visit({ proposals: [] })}>Start without the proposals</button>
      </Alert>
    );
  return (
    failure.kind === 'input' && (
      <Alert message={failure.message}>
        <button onClick={() => openExample('two-plants', 'decompose')}>Open the first example</button>
      </Alert>
    )
  );
}
