import './sides.css';
import type { SideId } from './sides.ts';

/** A side's name, after the mark that its points have in the chart. */
export const SideName = ({ side, name }: { side: SideId; name: string }) => (
  <span className="side-name" data-side={side}>
    {name}
  </span>
);
