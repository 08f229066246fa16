import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useMemo, useState, type KeyboardEvent, type RefObject } from 'react';
import type { Area } from './atlas.ts';
import type { View } from './paint.ts';

const STEP = 2;
/** The share of the view that an arrow key moves it, and that an area fills when it is shown. */
const [PAN, FILL] = [0.2, 0.7];

export interface Zoom {
  readonly view: View;
  readonly zoomIn: () => void;
  readonly zoomOut: () => void;
  readonly showAll: () => void;
  /** The view goes wherever the target goes, until the reader moves it. */
  readonly following: boolean;
  readonly follow: (on: boolean) => void;
  readonly onKeyDown: (event: KeyboardEvent) => void;
}

/** Zooming and panning of the unit square, by wheel, drag, pinch and keys, up to a magnification of `most`. */
export function useZoom(box: RefObject<HTMLDivElement | null>, most: number, target: Area | null): Zoom {
  const [following, follow] = useState(false);
  const [view, setView] = useState<View>({ width: 0, height: 0, x: 0, y: 0, k: 1 });
  const behaviour = useMemo(() => zoom<HTMLDivElement, unknown>().scaleExtent([1, most]).duration(0), [most]);

  useEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const selection = select(element);
    behaviour.on('zoom', ({ transform: { x, y, k }, sourceEvent }: D3ZoomEvent<HTMLDivElement, unknown>) => {
      setView({ width: element.clientWidth, height: element.clientHeight, x, y, k });
      if (sourceEvent) follow(false);
    });
    selection.call(behaviour);
    behaviour.transform(selection, zoomIdentity);
    let size = [element.clientWidth, element.clientHeight];
    // The same part of the matrix stays in view.
    const observer = new ResizeObserver(() => {
      if (element.clientWidth === 0 || element.clientHeight === 0) return;
      const [{ x, y, k }, old] = [zoomTransform(element), size];
      size = [element.clientWidth, element.clientHeight];
      behaviour.translateExtent([
        [0, 0],
        [size[0], size[1]],
      ]);
      const [left, top] = [x, y].map((offset, axis) => (offset * size[axis]) / (old[axis] || 1));
      behaviour.transform(selection, zoomIdentity.translate(left, top).scale(k));
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      selection.on('.zoom', null);
    };
  }, [box, behaviour]);

  useEffect(() => {
    const element = box.current;
    if (!element || !following || !target) return;
    const { left, right, top, bottom } = target;
    behaviour.scaleTo(select(element), FILL / Math.max(right - left, bottom - top));
    behaviour.translateTo(
      select(element),
      ((left + right) / 2) * element.clientWidth,
      ((top + bottom) / 2) * element.clientHeight,
    );
  }, [box, behaviour, following, target, view.width, view.height]);

  function takeOver() {
    follow(false);
    return select(box.current as HTMLDivElement);
  }
  const zoomIn = () => behaviour.scaleBy(takeOver(), STEP);
  const zoomOut = () => behaviour.scaleBy(takeOver(), 1 / STEP);
  const showAll = () => behaviour.transform(takeOver(), zoomIdentity);
  const pan = (right: number, down: number) => () =>
    behaviour.translateBy(
      takeOver(),
      (-right * PAN * view.width) / view.k,
      (-down * PAN * view.height) / view.k,
    );

  function onKeyDown(event: KeyboardEvent): void {
    const actions: Record<string, (() => void) | undefined> = {
      '+': zoomIn,
      '=': zoomIn,
      '-': zoomOut,
      '0': showAll,
      // With all of it in view there is nowhere to pan, and the arrows go on stepping the run.
      ...(view.k > 1 &&
        !event.shiftKey && {
          ArrowLeft: pan(-1, 0),
          ArrowRight: pan(1, 0),
          ArrowUp: pan(0, -1),
          ArrowDown: pan(0, 1),
        }),
    };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }
  return { view, zoomIn, zoomOut, showAll, following, follow, onKeyDown };
}
