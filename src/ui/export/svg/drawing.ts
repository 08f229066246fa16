import type { Face } from './fonts.ts';
import { boxOf, escaped, paint, rounded, tag, type Attributes } from './markup.ts';

const MARGIN = 10;

export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

/** What the parts of one SVG share: its definitions, and how far its ink reaches. In the window's pixels. */
export class Drawing {
  readonly faces: readonly Face[];
  private readonly ids = new Map<string, string>();
  private readonly definitions: string[] = [];
  private ink = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };

  constructor(faces: readonly Face[]) {
    this.faces = faces;
  }

  /** A reference to this definition. Equal ones are written once. */
  define(name: string, attributes: Attributes, content = ''): string {
    const key = tag(name, attributes, content);
    let id = this.ids.get(key);
    if (id === undefined) {
      this.ids.set(key, (id = `d${this.ids.size}`));
      this.definitions.push(tag(name, { id, ...attributes }, content));
    }
    return `#${id}`;
  }

  clipped(shape: string, content: string): string {
    return content && tag('g', { 'clip-path': `url(${this.define('clipPath', {}, shape)})` }, content);
  }

  cover({ left, top, right, bottom }: DOMRect): void {
    const { ink } = this;
    this.ink = {
      left: Math.min(ink.left, left),
      top: Math.min(ink.top, top),
      right: Math.max(ink.right, right),
      bottom: Math.max(ink.bottom, bottom),
    };
  }

  /** The file, cropped to what was drawn within `frame`. */
  finish(title: string, paper: string, frame: DOMRect, content: string): Picture {
    const { ink } = this;
    const [x, y] = [Math.max(ink.left, frame.left) - MARGIN, Math.max(ink.top, frame.top) - MARGIN];
    const width = Math.ceil(Math.min(ink.right, frame.right) + MARGIN - x);
    const height = Math.ceil(Math.min(ink.bottom, frame.bottom) + MARGIN - y);
    const svg = tag(
      'svg',
      {
        xmlns: 'http://www.w3.org/2000/svg',
        'xmlns:xlink': 'http://www.w3.org/1999/xlink',
        width,
        height,
        viewBox: [x, y, width, height].map(rounded).join(' '),
        role: 'img',
      },
      [
        tag('title', {}, escaped(title)),
        tag('defs', {}, this.definitions.join('\n')),
        tag('rect', { ...boxOf(new DOMRect(x, y, width, height)), ...paint('fill', paper) }),
        content,
      ].join('\n'),
    );
    return { svg: `<?xml version="1.0" encoding="UTF-8"?>\n${svg}\n`, width, height };
  }
}
