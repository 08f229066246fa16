import type { Moment } from '../moment/moment.ts';
import { Sheet } from './Sheet.tsx';

export const MatrixFigure = ({ moment }: { moment: Moment }) => (
  <div style={{ height: '19rem' }}>
    <Sheet moment={moment} parts={['matrix']} />
  </div>
);
