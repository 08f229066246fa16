import type { Moment } from '../moment/moment.ts';
import { StrategySheet } from './StrategySheet.tsx';
import { UpdateCases } from './UpdateCases.tsx';

export function FlowSheets({ moment }: { moment: Moment }) {
  return (
    <div className="flow-sheets">
      <UpdateCases moment={moment} />
      <StrategySheet moment={moment} />
      <p className="flow-source">Both are drawn from the text’s description.</p>
    </div>
  );
}
