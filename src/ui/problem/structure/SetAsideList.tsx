import type { Decoration, SetAside } from '../../../formats/model-builder.ts';

const KINDS: Record<Decoration, string> = {
  basis: 'a basis',
  words: 'words',
  labels: 'labels',
  cells: 'headings',
  comments: 'comments',
  currency: 'currency and $ signs',
  numbering: 'bullets',
  markup: 'markup',
};

/** What the reader took for decoration: one line that opens to all of it. */
export function SetAsideList({ setAside }: { setAside: SetAside }) {
  const kinds = (Object.keys(KINDS) as Decoration[]).filter((kind) => setAside[kind]?.length);
  if (kinds.length === 0) return null;
  const pieces = (texts: readonly string[] = []) => texts.map((text, i) => <q key={i}>{text}</q>);
  return (
    <details className="structure-aside">
      <summary>
        <strong>Set aside</strong>{' '}
        <span>{pieces(kinds.flatMap((kind) => setAside[kind] ?? []).slice(0, 12))}</span>
      </summary>
      <dl tabIndex={0}>
        {kinds.map((kind) => (
          <div key={kind}>
            <dt>{KINDS[kind]}</dt>
            <dd>{pieces(setAside[kind])}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
