import type { Moment } from '../moment/moment.ts';
import { StrategySheet } from './StrategySheet.tsx';
import { UpdateCases } from './UpdateCases.tsx';

export function FlowSheets({ moment }: { moment: Moment }) {
  return (
    <div style={{ display: 'grid', gridTemplateRows: '1fr 1fr', height: '100%' }}>
      <UpdateCases moment={moment} />
      <StrategySheet moment={moment} />
    </div>
  );
}
