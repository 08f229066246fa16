import type { Stage } from '../../../simplex/stages.ts';
import type { Activity } from '../../moment/activity.ts';

/** What a stage does to a factor, under the same mark as its entries. The arrow is the way the vector goes. */
export function ActivityTag({ stage, activity }: { stage: Stage; activity: Activity }) {
  if (activity === 'unused' || activity === 'idle') return null;
  const read = activity === 'read';
  return (
    <span className={`factor-activity legend-sample ${activity}`}>
      {read && stage.id.startsWith('btran') && <span aria-hidden="true">←</span>} <span>{activity}</span>{' '}
      {read && stage.id.startsWith('ftran') && <span aria-hidden="true">→</span>}
    </span>
  );
}
