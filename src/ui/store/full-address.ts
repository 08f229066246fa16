import { defaultOf, exactDefaultOf } from '../../simplex/options.ts';
import type { StrategyId } from '../../strategies/list.ts';
import { connect } from '../../worker/run/connect.ts';
import type { Description } from '../../worker/run/protocol.ts';
import { formatAddress, type Place, type ProblemSource, type Setup } from './address.ts';
import { currentPlace } from './place.ts';
import { problemText } from './problem-source.ts';
import { ownKinds } from './question-kinds.ts';

function describe(text: string): Promise<Description> {
  return new Promise((resolve, reject) => {
    const connection = connect((report) => {
      connection.close();
      if (report.type === 'described') resolve(report.description);
      else if (report.type === 'failed' && 'message' in report.failure)
        reject(new Error(report.failure.message));
    });
    connection.send({ type: 'describe', text });
  });
}

/** Compare opens on Rosen against CCA, or on their counterparts where there are coupling columns. */
export const defaultSides = (usual: StrategyId): { left: StrategyId; right: StrategyId } => ({
  left: usual === 'cca' ? 'rosen' : 'ritter',
  right: usual,
});

/**
 * The fragment of a link that shows the same moment in every later release: whatever was a default or was
 * detected is written down. `text` is the problem that it names; `hash` is null where that is too long.
 */
export async function fullAddress(
  place: Place = currentPlace(),
): Promise<{ hash: string | null; text: string }> {
  if (place.source.kind === 'exercise' && place.source.seed === null)
    return { hash: formatAddress(place), text: '' };
  const { text, payload, strategies, strategy, method, arithmetic } = await describe(
    await problemText(place.source),
  );
  const source: ProblemSource | null =
    place.source.kind === 'example' ? place.source : payload === null ? null : { kind: 'payload', payload };
  if (!source) return { hash: null, text };

  const isExact = (place.arithmetic ?? arithmetic) === 'exact';
  const spelledOut = (setup: Setup, usual: StrategyId): Setup => {
    const id = setup.strategy ?? usual;
    const own = strategies.find((each) => each.id === id)?.options ?? [];
    const defaults = own
      .map((option) => [option, isExact ? exactDefaultOf(option) : defaultOf(option)] as const)
      // Floating point promises no path, so there a run is left to choose.
      .filter(([, value]) => value !== '' && value !== 'auto');
    return { ...setup, strategy: id, options: { ...Object.fromEntries(defaults), ...setup.options } };
  };
  const sides = defaultSides(strategy);
  const setups =
    place.view === 'compare'
      ? { left: spelledOut(place.left, sides.left), right: spelledOut(place.right, sides.right) }
      : place.view === 'decompose'
        ? { method: place.method ?? method }
        : { setup: spelledOut(place.setup, strategy) };
  const ask = place.ask ?? ownKinds(place.source);
  const hash = formatAddress({
    ...place,
    ...setups,
    source,
    ask,
    arithmetic: place.arithmetic ?? arithmetic,
  });
  return { hash, text };
}
