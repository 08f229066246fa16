import { Suspense, type ReactNode } from 'react';
import './picture.css';
import { useBox, type Room } from './use-box.ts';

interface Props {
  /** Its `data-figure`. */
  readonly id: string;
  readonly name: string;
  readonly caption?: string;
  /** Draws in the room under the caption, whose `em` is the least size of type. */
  readonly children: (room: Room) => ReactNode;
}

/** A figure that fills its parent's box, and is drawn for the room that it finds there. */
export function Picture({ id, name, caption = name, children }: Props) {
  const { ref, box } = useBox();
  return (
    <figure className="picture" data-figure={id} aria-label={name}>
      <figcaption className="caption">{caption}</figcaption>
      <div ref={ref} className="picture-room">
        <Suspense>{box && box.width > 0 && children(box)}</Suspense>
      </div>
    </figure>
  );
}
