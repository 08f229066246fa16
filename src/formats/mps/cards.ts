/** One data line of an MPS file, by the fields of the format. A field that was left out is empty. */
export interface Card {
  /** A row's or a bound's type. */
  readonly code: string;
  /** A row in ROWS, a column in COLUMNS, else the name of a set. */
  readonly name: string;
  /** Names and numbers in turn. In BOUNDS: the column, and perhaps a number. */
  readonly rest: readonly string[];
}

export type DataSection = 'ROWS' | 'COLUMNS' | 'RHS' | 'RANGES' | 'BOUNDS';

export interface Names {
  isRow(name: string): boolean;
  isColumn(name: string): boolean;
}

/** Null where the line does not have the fields of its section. */
export type Layout = (line: string, section: DataSection, names: Names) => Card | null;

export const takesNoValue = (code: string): boolean => ['FR', 'MI', 'PL', 'BV'].includes(code);

const isComment = (field: string): boolean => field[0] === '$' || field[0] === '*';

/** Fields are separated by blanks, so only their number tells whether a name was left out. */
export const freeLayout: Layout = (line, section, names) => {
  const fields = line.trim().split(/\s+/, 8);
  const isName = (field: string): boolean =>
    section === 'BOUNDS' ? names.isColumn(field) : names.isRow(field);
  const comment = fields.findIndex((field, i) => i >= 2 && isComment(field) && !isName(field));
  if (comment >= 0) fields.length = comment;
  const count = fields.length;
  if (section === 'ROWS')
    return count === 2 ? { code: fields[0].toUpperCase(), name: fields[1], rest: [] } : null;
  if (section !== 'BOUNDS') {
    if (count < 2 || count > 5) return null;
    return count % 2 === 0
      ? { code: '', name: '', rest: fields }
      : { code: '', name: fields[0], rest: fields.slice(1) };
  }
  if (count < 2 || count > 4) return null;
  const code = fields[0].toUpperCase();
  const secondIsColumn = names.isColumn(fields[1]);
  const named =
    count === 4 ||
    (count === 3 &&
      (takesNoValue(code)
        ? names.isColumn(fields[2]) || !secondIsColumn
        : names.isColumn(fields[2]) && !secondIsColumn));
  return { code, name: named ? fields[1] : '', rest: fields.slice(named ? 2 : 1) };
};

/** Names stand in columns 5–12 and 15–22 and may hold spaces. The numbers may overflow their fields. */
export const fixedLayout: Layout = (whole, section) => {
  // Columns 73–80 of a punched card hold its sequence number. In ROWS, all after the name may be a comment.
  const card = whole.slice(61, 72).trim() === '' ? whole.slice(0, 72) : whole;
  const line = section === 'ROWS' && isComment(card.slice(12).trimStart()) ? card.slice(0, 12) : card;
  if ((line[0] + line.slice(3, 4) + line.slice(12, 14) + line.slice(22, 23)).trim() !== '') return null;
  const code = line.slice(1, 3).trim().toUpperCase();
  const name = line.slice(4, 12).trim();
  const second = line.slice(14, 22).trim();
  if (section === 'ROWS')
    return name !== '' && line.slice(12).trim() === '' ? { code, name, rest: [] } : null;
  if (second === '' || (code === '') === (section === 'BOUNDS')) return null;
  const tail = line
    .slice(23)
    .split(/\s[$*]/, 1)[0]
    .trim();
  if (tail === '') return section === 'BOUNDS' ? { code, name, rest: [second] } : null;
  const firstGap = tail.indexOf(' ');
  if (firstGap < 0) return { code, name, rest: [second, tail] };
  const lastGap = tail.lastIndexOf(' ');
  const third = tail.slice(firstGap, lastGap).trim();
  if (third === '' || section === 'BOUNDS') return null;
  return { code, name, rest: [second, tail.slice(0, firstGap), third, tail.slice(lastGap + 1)] };
};
