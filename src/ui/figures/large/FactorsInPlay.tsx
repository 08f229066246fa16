import type { ReactNode } from 'react';
import { counted, countText } from '../../../formats/counts.ts';
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import { columnEntries } from '../../../problem/standard-form.ts';
import { activityOf, blocksInPlay, type FactorId } from '../../moment/activity.ts';
import { rowsOf } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { focusBlocks, isMove } from '../../moment/workings.ts';
import { VariableName } from '../../prose/Name.tsx';
import { block as blockAtom } from '../../prose/prose.ts';
import { ProseView } from '../../prose/ProseView.tsx';
import { Symbols } from '../../prose/Symbols.tsx';
import { ActivityTag } from '../factors/ActivityTag.tsx';
import SpanningTree from '../factors/SpanningTree.tsx';
import { blockKeptAs, sizeOf, vKeptAs, workingKeptAs } from '../factors/words.ts';
import { useFrame } from '../Figure.tsx';
import './large.css';
import { Pattern } from './Pattern.tsx';

const [MOST_BLOCKS, MOST_NAMES] = [2, 12];

const SPOKEN = { blocks: 'The blocks in play', working: 'The Working Basis', v: 'V' };

function Part({ factor, name, children }: { factor: FactorId; name: string; children: ReactNode }) {
  const { form, stage } = useFrame().moment;
  const activity = activityOf(form, stage, factor);
  return (
    <div
      className="in-play-part"
      data-factor={factor}
      data-activity={activity}
      role="group"
      aria-label={SPOKEN[factor]}
      tabIndex={0}
    >
      <p className="in-play-head">
        <span className="factor-name">
          <Symbols>{name}</Symbols>
        </span>{' '}
        <ActivityTag stage={stage} activity={activity} />
      </p>
      {children}
    </div>
  );
}

function Block({ moment, block }: { moment: Moment; block: number }) {
  const { form, stage, stages } = moment;
  const { state } = stage;
  const rows = rowsOf(form, block);
  const kept = state.blockRepresentations.get(block);
  // A state describes a block only once the pivot has touched it, but its kind never changes.
  const kind = kept ?? stages[stages.length - 1].state.blockRepresentations.get(block);
  const columns = rows.map((r) =>
    [...columnEntries(form, state.keys[r]).keys()]
      .filter((i) => form.rowBlock[i] !== COMMON)
      .map((i) => i - rows[0]),
  );
  const changed = isMove(stage) && stage.blockEta && stage.row !== null && form.rowBlock[stage.row] === block;
  return (
    <div className="in-play-item">
      <Pattern
        label={`The nonzeros of the basis of ${form.blockNames[block - 1]}`}
        part={block}
        rows={rows.length}
        columns={columns}
        written={changed ? stage.row - rows[0] : null}
      />
      <div>
        <p>
          <ProseView form={form} prose={['The keys of ', blockAtom(block), `, of order ${rows.length}`]} />
          {kind && `: ${blockKeptAs(kind)}`}
          {kept && `; ${sizeOf(kept)}`}.
        </p>
        {kept?.tree && <SpanningTree moment={moment} block={block} tree={kept.tree} />}
      </div>
    </div>
  );
}

/** The factors of a large problem: the Working Basis, V, and only those blocks that the pivot is about. */
export default function FactorsInPlay() {
  const { moment } = useFrame();
  const { form, stage } = moment;
  const { state } = stage;
  const { workingRows, workingColumns, stored } = state;
  const inW = new Map(workingRows.map((row, k) => [row, k]));
  const working = stored.map((column) => [...column.keys()].flatMap((r) => inW.get(r) ?? []));
  const below = stored.map((column) => [...column.keys()].filter((r) => !inW.has(r)));
  const vRows = new Map([...new Set(below.flat())].sort((a, b) => a - b).map((row, k) => [row, k]));
  const vBlocks = new Set([...vRows.keys()].map((r) => form.rowBlock[r])).size;
  const written =
    isMove(stage) && stage.move !== 'shrink' && stage.move !== 'replace-block' ? stage.position : null;
  const coupling = workingColumns.filter((j) => form.columnBlock[j] === COUPLING).length;
  const pseudobasic = workingRows.length - form.blockStart[1];
  const touched = countText(blocksInPlay(form, stage).length);
  return (
    <div className="in-play">
      <Part factor="blocks" name="$B_N$">
        <p>
          This stage {isMove(stage) ? 'changes' : 'reads'} {touched} of{' '}
          {counted(form.blockNames.length, 'block inverse')}.
        </p>
        {focusBlocks(moment)
          .slice(0, MOST_BLOCKS)
          .map((block) => (
            <Block key={block} moment={moment} block={block} />
          ))}
      </Part>
      <Part factor="working" name="$B_w$">
        <div className="in-play-item">
          <Pattern
            label="The nonzeros of the Working Basis"
            part="working"
            rows={workingRows.length}
            columns={working}
            written={written}
          />
          <p>
            The Working Basis, of order {workingRows.length}
            {pseudobasic + coupling > 0 &&
              `, with ${counted(pseudobasic, 'pseudobasic row')} and ${counted(coupling, 'coupling column')}`}
            : {workingKeptAs(state)}; {sizeOf(state.workingRepresentation)}.
          </p>
        </div>
        <p className="in-play-names">
          {workingColumns.slice(0, MOST_NAMES).map((column) => (
            <VariableName key={column} form={form} column={column} />
          ))}
          {workingColumns.length > MOST_NAMES && <span>and {workingColumns.length - MOST_NAMES} more</span>}
        </p>
      </Part>
      <Part factor="v" name="$V$">
        <div className="in-play-item">
          <Pattern
            label="The nonzeros of V, without its zero rows"
            part={COMMON}
            columnParts={workingColumns.map((j) => form.columnBlock[j])}
            rows={vRows.size}
            columns={below.map((column) => column.map((r) => vRows.get(r) ?? 0))}
            written={written}
          />
          <p>
            {vRows.size === 0
              ? 'All zero'
              : `${counted(below.flat().length, 'nonzero')}, in ${counted(vRows.size, 'row')} of ${counted(vBlocks, 'block')}`}
            ; {vKeptAs(state)}. {vRows.size > 0 && 'Its zero rows are not drawn.'}
          </p>
        </div>
      </Part>
    </div>
  );
}
