import type { StrategyId } from '../../strategies/list.ts';
import type { Opened, SetupFault } from '../../worker/run/protocol.ts';
import { Alert } from '../controls/Alert.tsx';
import { quoted, type Setup } from '../store/address.ts';
import { withOption, withStrategy } from '../store/setup.ts';
import { alternativeTo, misfitSentence } from '../strategies/misfit.ts';
import { optionFaultSentence } from '../strategies/options.ts';
import { STRATEGY_WORDS } from '../strategies/words.ts';

interface Props {
  readonly fault: SetupFault;
  readonly opened: Opened;
  readonly setup: Setup;
  readonly onSetup: (setup: Setup) => void;
}

function explain({ fault, opened, setup }: Props): [message: string, remedy: string, mended: Setup] {
  const instead = (id: StrategyId) =>
    [`Use ${STRATEGY_WORDS[id].short}`, withStrategy(setup, id, opened)] as const;
  const { shape } = opened.form;
  switch (fault.kind) {
    case 'unknown-strategy':
      return [`There is no strategy called ${quoted(fault.text)}.`, ...instead(opened.defaultStrategy)];
    case 'misfit':
      return [
        misfitSentence(fault.strategy, fault.need, shape),
        ...instead(alternativeTo(fault.strategy, shape)),
      ];
    case 'option': {
      const options = withOption(setup.options, fault.fault.option);
      return [optionFaultSentence(fault.fault), 'Use the default', { ...setup, options }];
    }
    case 'unknown-column':
      return [
        `This link ${fault.choice.role ? 'chooses' : 'brings in'} ${quoted(fault.choice.column)} at pivot ${fault.choice.pivot}, but the problem has no such column.`,
        'Run without the choices',
        { ...setup, choices: [] },
      ];
  }
}

/** Why this setup cannot run on this problem, with the nearest one that can. */
export default function SetupAlert(props: Props) {
  const [message, remedy, mended] = explain(props);
  return (
    <Alert message={message}>
      <button onClick={() => props.onSetup(mended)}>{remedy}</button>
    </Alert>
  );
}
