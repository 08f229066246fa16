import type { Eta, InverseDescription } from '../../../algebra/inverse/inverse.ts';
import { ZERO } from '../../../algebra/rational.ts';
import type { FactorId } from '../../moment/activity.ts';
import { range } from '../../moment/look-ups.ts';
import { Num } from '../../prose/Num.tsx';
import type { Prose } from '../../prose/prose.ts';
import { block as blockAtom } from '../../prose/prose.ts';
import { ProseView } from '../../prose/ProseView.tsx';
import { Symbols } from '../../prose/Symbols.tsx';
import { useFrame } from '../Figure.tsx';
import SpanningTree from './SpanningTree.tsx';
import { blockKeptAs, sizeOf, vKeptAs, workingKeptAs } from './words.ts';

const NO_ETAS = {
  product: 'No etas: it is the identity.',
  lu: 'No etas: it is the identity.',
  tree: 'No etas: both transformations walk the tree.',
  key: 'No etas: the inverse is one over the key’s coefficient.',
  dense: 'No etas: each update is multiplied in at once. Product form, under Options, keeps them.',
  explicit: 'No etas: each update is multiplied in at once. “LU, then etas”, under Options, keeps them.',
};

function EtaLine({ eta: { shape, origin, position, entries }, order }: { eta: Eta; order: number }) {
  return (
    <li>
      <span className="eta-kind">
        {position < 0 ? `a ${shape} since deleted` : `${shape} ${position + 1}`}, from{' '}
        {origin === 'update' ? 'an update' : 'the inversion'}
      </span>{' '}
      <span className="eta-entries">
        (
        {range(0, order).map((k) => (
          <span key={k}>
            {k > 0 && ', '}
            <Num value={entries.get(k) ?? ZERO} />
          </span>
        ))}
        )
      </span>
    </li>
  );
}

interface KeptProps {
  readonly title: Prose;
  readonly description: InverseDescription;
  readonly order: number;
  readonly block?: number;
}

function Kept({ title, description, order, block }: KeptProps) {
  const { moment } = useFrame();
  const { etas, tree, representation } = description;
  return (
    <div className="kept">
      <p>
        <ProseView form={moment.form} prose={title} />; {sizeOf(description)}.
      </p>
      {tree && block ? (
        <SpanningTree moment={moment} block={block} tree={tree} />
      ) : etas.length === 0 ? (
        <p>{NO_ETAS[representation]}</p>
      ) : (
        <ol aria-label="Etas, in the order in which FTRAN applies them">
          {etas.map((eta, k) => (
            <EtaLine key={k} eta={eta} order={order} />
          ))}
        </ol>
      )}
    </div>
  );
}

/** What is really kept of a factor: its etas, each the identity but for one column or row, or its trees. */
export default function Representations({ factor }: { factor: FactorId }) {
  const { form, stage } = useFrame().moment;
  const { state } = stage;
  if (factor === 'v') {
    const how = state.vStored
      ? 'Its inverse only changes the sign of $V$, so it needs no etas.'
      : 'Each use works it out again from the Working Basis’s columns and the $B_i^{−1}$ of their blocks.';
    return (
      <p className="kept">
        <Symbols>{`$V$ is ${vKeptAs(state)}. ${how}`}</Symbols>
      </p>
    );
  }
  if (factor === 'working') {
    const title = [`$B_w^{−1}$: ${workingKeptAs(state)}`];
    return <Kept title={title} description={state.workingRepresentation} order={state.workingRows.length} />;
  }
  return [...state.blockRepresentations].map(([block, description]) => (
    <Kept
      key={block}
      title={[blockAtom(block), `: ${blockKeptAs(description)}`]}
      description={description}
      order={form.blockStart[block + 1] - form.blockStart[block]}
      block={block}
    />
  ));
}
