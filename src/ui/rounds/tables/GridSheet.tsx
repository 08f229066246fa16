import { useMemo, useState, type CSSProperties } from 'react';
import { useRemBox, type Box } from '../../controls/use-box.ts';
import { cellViews } from '../../figures/sheet/cell-view.tsx';
import '../../figures/sheet/marks.css';
import '../../figures/sheet/sheet.css';
import { SheetLegend } from '../../figures/sheet/SheetLegend.tsx';
import { SheetTable } from '../../figures/sheet/SheetTable.tsx';
import { useDisplay } from '../../prose/display.ts';
import { blockInPlay, type Stop } from '../stops.ts';
import { fold, typeFor, type Grid } from './grid.ts';

interface Props {
  readonly stop: Stop;
  readonly grid: Grid;
}

function Fitted({ stop, grid, box }: Props & { box: Box }) {
  const { form, stage } = stop;
  const notation = useDisplay((display) => display.notation);
  const [clicked, setClicked] = useState<number | null>(null);
  const opened = stage.block ?? clicked ?? blockInPlay(stop);
  const { type, table, views } = useMemo(() => {
    const type = typeFor(grid, box, notation);
    const table = fold(grid, form, type, box, opened);
    return { type, table, views: cellViews(form, type)(table) };
  }, [grid, form, box, notation, opened]);
  return (
    <div
      className="sheet"
      style={{ fontSize: `${type.font}rem`, '--line': `${type.line}em` } as CSSProperties}
    >
      <div className="sheet-line">
        <SheetLegend tables={[table]} room={box.width} />
      </div>
      <div className="sheet-parts">
        <SheetTable
          form={form}
          stage={stop}
          part={grid.name}
          table={table}
          views={views}
          onOpen={(i) => setClicked(i === clicked ? null : i)}
        />
      </div>
    </div>
  );
}

/** A master or the blocks, on the sheet. It fills its parent, and folds what does not fit. */
export function GridSheet(props: Props) {
  const { ref, box } = useRemBox();
  return (
    <div ref={ref} className="sheet-box">
      {box && box.width > 0 && <Fitted {...props} box={box} />}
    </div>
  );
}
