import { memo, useState } from 'react';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { PolygonsFigure } from '../figures/PolygonsFigure.tsx';
import { StrategySheet } from '../flow-sheets/StrategySheet.tsx';
import { UpdateCases } from '../flow-sheets/UpdateCases.tsx';
import type { Moment } from '../moment/moment.ts';
import { isMove } from '../moment/workings.ts';
import type { PictureId } from './arrangement.ts';

const PICTURES = {
  cases: { View: UpdateCases, panel: 'flow', name: 'Cases' },
  steps: { View: StrategySheet, panel: 'flow', name: 'Steps' },
  blocks: { View: PolygonsFigure, panel: 'polygons', name: 'Blocks' },
};

/** The cases at an update, the flow-sheet where the strategy has just moved to another step, and else the blocks. */
function pictureFor({ stage, stages, index, summaries, pivot }: Moment): PictureId {
  if (stage.id === 'update') return 'cases';
  const before = index > 0 ? stages[index - 1].context : summaries[pivot - 2]?.context;
  const { step, round } = stage.context;
  return isMove(stage) || (before && (before.step !== step || before.round !== round)) ? 'steps' : 'blocks';
}

interface Props {
  readonly moment: Moment;
  /** What the blocks show instead, while the steps and the cases stay with the run. */
  readonly plan?: Moment;
  readonly among: readonly PictureId[];
  /** Otherwise the stage chooses one, unless the reader has pinned another. */
  readonly all: boolean;
}

export const Pictures = memo(function Pictures({ moment, plan, among, all }: Props) {
  const [pinned, setPinned] = useState<PictureId | null>(null);
  const wanted: PictureId = plan ? 'blocks' : pictureFor(moment);
  const one = [pinned, wanted].find((id) => id && among.includes(id)) ?? among[among.length - 1];
  return (
    <div className="pictures">
      {(all ? among : [one]).map((id) => {
        const { View, panel } = PICTURES[id];
        return (
          <div key={id} data-panel={panel} data-picture={id}>
            <ErrorBoundary resetKey={moment}>
              <View moment={id === 'blocks' && plan ? plan : moment} />
            </ErrorBoundary>
          </div>
        );
      })}
      {!all && among.length > 1 && (
        <div className="picture-pins screen-only" role="group" aria-label="Pin a picture">
          {among.map((id) => (
            <button
              key={id}
              aria-pressed={id === pinned}
              title={id === pinned ? 'Let each stage choose its picture' : 'Keep this picture at every stage'}
              onClick={() => setPinned(id === pinned ? null : id)}
            >
              {PICTURES[id].name}
            </button>
          ))}
        </div>
      )}
    </div>
  );
});
