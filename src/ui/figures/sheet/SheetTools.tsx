import { Popover } from '../../controls/Popover.tsx';
import { LEAST_TYPE, textWidth } from './measure.ts';

/** A switch; or, with no `on`, a plain button. */
export interface Tool {
  readonly name: string;
  readonly title: string;
  readonly on?: boolean;
  readonly press: () => void;
}

/** In rem. */
export const toolsWidth = (tools: readonly Pick<Tool, 'name'>[]): number =>
  tools.reduce((sum, { name }) => sum + LEAST_TYPE * textWidth(name) + 1, 0);

const toolView = ({ name, title, on, press }: Tool, then?: () => void) => (
  <button
    key={name}
    className="sheet-tool"
    role={on === undefined ? undefined : 'switch'}
    aria-checked={on}
    title={title}
    onClick={() => {
      then?.();
      press();
    }}
  >
    {name}
  </button>
);

/** `tools` are shown as buttons, and `tucked` in the Show menu. */
export function SheetTools({ tools, tucked }: { tools: readonly Tool[]; tucked: readonly Tool[] }) {
  return (
    <div className="sheet-tools screen-only">
      {tools.map((tool) => toolView(tool))}
      {tucked.length > 0 && (
        <Popover label="Show">{(close) => tucked.map((tool) => toolView(tool, close))}</Popover>
      )}
    </div>
  );
}
