import type { Failure } from '../../worker/protocol.ts';
import { Alert } from '../shell/Alert.tsx';
import { withStrategy } from '../shell/StrategyMenu.tsx';
import { quoted, type Setup } from '../store/address.ts';
import type { Playback } from '../store/playback.ts';
import { openExample } from '../store/problem-source.ts';
import { alternativeTo, misfitSentence } from '../strategies/misfit.ts';
import { optionFaultSentence } from '../strategies/options.ts';
import { STRATEGY_WORDS } from '../strategies/words.ts';
import type { StrategyId } from '../../strategies/list.ts';
import { EXAMPLES } from '../examples.ts';

export interface NoticeProps {
  readonly playback: Playback;
  /** Takes up a setup that mends what was wrong. */
  readonly onSetup: (setup: Setup) => void;
}

type Way = readonly [label: string, take: () => void];

/** What went wrong, and the ways out. */
function explain(failure: Failure, { playback, onSetup }: NoticeProps): [message: string, ...ways: Way[]] {
  const { opened } = playback.run;
  const { setup } = playback.spec;
  const again: Way = ['Start again', playback.restart];
  const instead = (id: StrategyId): Way => [
    `Use ${STRATEGY_WORDS[id].short}`,
    () => onSetup(withStrategy(setup, id, opened)),
  ];
  if (failure.kind === 'crash')
    return [
      `The solver’s worker failed: ${failure.message.replace(/\.$/, '')}. Your problem and your place are kept.`,
      again,
    ];
  if (failure.kind === 'unreachable') return [failure.message, again];
  if (failure.kind === 'input')
    return [failure.message, ['Open the first example', () => openExample(EXAMPLES[0].id)]];
  if (!opened) throw new Error('A setup was refused before its problem was read.');
  switch (failure.kind) {
    case 'unknown-strategy':
      return [`There is no strategy called ${quoted(failure.text)}.`, instead(opened.defaultStrategy)];
    case 'misfit': {
      const { shape } = opened.form;
      return [
        misfitSentence(failure.strategy, failure.need, shape),
        instead(alternativeTo(failure.strategy, shape)),
      ];
    }
    case 'option': {
      const { [failure.fault.option]: _bad, ...options } = setup.options;
      return [optionFaultSentence(failure.fault), ['Use the default', () => onSetup({ ...setup, options })]];
    }
    case 'unknown-column':
      return [
        `This link brings in ${quoted(failure.choice.column)} at pivot ${failure.choice.pivot}, but the problem has no such column.`,
        ['Run without the choices', () => onSetup({ ...setup, choices: [] })],
      ];
  }
}

export function FailureAlert({ failure, ...props }: NoticeProps & { failure: Failure }) {
  const [message, ...ways] = explain(failure, props);
  return (
    <Alert message={message}>
      {ways.map(([label, take]) => (
        <button key={label} onClick={take}>
          {label}
        </button>
      ))}
    </Alert>
  );
}
