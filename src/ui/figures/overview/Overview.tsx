import { useEffect, useMemo, useRef, type PointerEvent } from 'react';
import { counted } from '../../../formats/counts.ts';
import { COMMON } from '../../../problem/problem.ts';
import { entryOf } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { focusBlocks } from '../../moment/workings.ts';
import { block, col, row, say } from '../../prose/prose.ts';
import { ExplanationView } from '../explain/ExplanationView.tsx';
import { pointAt, usePointed } from '../explain/pointed.ts';
import { areaOf, atlasOf, indexAt } from './atlas.ts';
import './overview.css';
import { paintMatrix, paletteOf, unitX, unitY } from './paint.ts';
import { StageMarks } from './StageMarks.tsx';
import { useTheme } from './use-theme.ts';
import { useZoom } from './use-zoom.ts';

/** The closest view holds about this many rows or columns. */
const FEWEST = 6;
/** What is not painted within this time waits for the next frame. */
const PAINT_MS = 20;

/** A large matrix as a zoomable picture of its nonzeros, with the blocks shaded. */
export default function Overview({ moment }: { moment: Moment }) {
  const { form, stage } = moment;
  const atlas = useMemo(() => atlasOf(form), [form]);
  const box = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme();
  const pointed = usePointed(stage);
  const inPlay = focusBlocks(moment).at(0);
  const target = useMemo(() => (inPlay ? areaOf(form, atlas, inPlay) : null), [form, atlas, inPlay]);
  const { view, zoomIn, zoomOut, showAll, following, follow, onKeyDown } = useZoom(
    box,
    form.columnNames.length / FEWEST,
    target,
  );

  useEffect(() => {
    const element = canvas.current;
    if (!element) return undefined;
    const painting = paintMatrix(element, form, atlas, view, paletteOf(element));
    let frame = requestAnimationFrame(function paint() {
      for (const until = performance.now() + PAINT_MS; performance.now() < until;)
        if (painting.next().done) return;
      frame = requestAnimationFrame(paint);
    });
    return () => cancelAnimationFrame(frame);
  }, [form, atlas, view, theme]);

  function point({ clientX, clientY, currentTarget }: PointerEvent): void {
    const { left, top } = currentTarget.getBoundingClientRect();
    const column = atlas.order[indexAt(atlas.xs, unitX(view, clientX - left))];
    const r = indexAt(atlas.ys, unitY(view, clientY - top));
    const i = form.rowBlock[r];
    const of = i === COMMON ? [', a common row'] : say` of ${block(i)}`;
    const words = [...say`The coefficient of ${col(column)} in ${row(r)}`, ...of];
    pointAt({ stage, figure: 'matrix', words, value: entryOf(form, r, column) });
  }

  const { rows, columns, blocks, commonRows, couplingColumns } = form.shape;
  const size = `${counted(rows, 'row')}, ${counted(columns, 'column')}, ${counted(blocks, 'block')}`;
  const borders = `${counted(commonRows, 'common row')} and ${counted(couplingColumns, 'coupling column')}`;
  return (
    <figure className="overview" aria-label="The matrix" data-figure="matrix" data-panel="matrix">
      <div
        ref={box}
        className="nonzeros"
        role="application"
        aria-label={`The matrix’s nonzeros: ${size}, with ${borders}. Plus and minus zoom, the arrows pan, and 0 shows all.`}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerMove={point}
        onPointerLeave={() => pointAt(null)}
      >
        <canvas ref={canvas} />
        <StageMarks moment={moment} atlas={atlas} view={view} />
      </div>
      <div className="zoom-buttons">
        <button type="button" aria-label="Zoom in" onClick={zoomIn}>
          +
        </button>
        <button type="button" aria-label="Zoom out" onClick={zoomOut}>
          −
        </button>
        <button type="button" onClick={showAll}>
          Show all
        </button>
        <button
          type="button"
          disabled={blocks === 0}
          aria-pressed={following}
          onClick={() => follow(!following)}
        >
          Follow the block in play
        </button>
        <span className="zoom-level">×{view.k < 10 ? Number(view.k.toFixed(1)) : Math.round(view.k)}</span>
        <span>{size}. Ticks mark the working columns, and thin borders are drawn wider.</span>
      </div>
      <p className="explanation">{pointed && <ExplanationView form={form} pointed={pointed} />}</p>
    </figure>
  );
}
