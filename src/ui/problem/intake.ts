/** Files and pasted text on their way to the desk. What cannot be read leaves the desk as it was. */
import { create } from 'zustand';
import { formatOf, isDec } from '../../formats/recognize.ts';
import { LONGEST_EDITED, type Fault, type TextFile } from '../../worker/problem/protocol.ts';
import { currentPlace } from '../store/place.ts';
import { ask, CANCELLED } from './ask.ts';
import { follow, openInput, setBlocks, settledDesk, useDesk } from './desk.ts';

interface Intake {
  /** The name of what is being read. */
  readonly busy: string | null;
  /** `text` is the refused model, where the editor could mend it. */
  readonly refused: { readonly name: string; readonly fault: Fault; readonly text?: string } | null;
  /** A .dec that does not fit the open model, and why. It is tried on the next one. */
  readonly waiting: { readonly dec: TextFile; readonly fault: Fault } | null;
}

export const useIntake = create<Intake>(() => ({ busy: null, refused: null, waiting: null }));

const refuse = (name: string, fault: Fault, text?: string): void =>
  useIntake.setState({
    refused:
      fault.message === CANCELLED
        ? null
        : { name, fault, text: (text?.length ?? 0) <= LONGEST_EDITED ? text : undefined },
  });

/** The .dec if it fits the model. Otherwise it waits. */
async function fitting(model: TextFile, dec: TextFile): Promise<TextFile | null> {
  const answer = await ask('check', model, dec);
  useIntake.setState({ waiting: 'fault' in answer ? { dec, fault: answer.fault } : null });
  return 'fault' in answer ? null : dec;
}

async function takeTexts(files: readonly TextFile[]): Promise<void> {
  const decs = files.filter(({ text }) => isDec(text));
  const models = files.filter((file) => !decs.includes(file));
  if (models.length > 1 || decs.length > 1)
    return refuse(files.map(({ name }) => name).join(', '), {
      message: 'Open one model at a time, with at most one .dec file.',
    });

  const model = models.at(0);
  const dec = decs.at(0) ?? useIntake.getState().waiting?.dec;
  if (model) {
    const answer = await ask('check', model, null);
    if ('value' in answer) return openInput({ ...model, dec: dec ? await fitting(model, dec) : null });
    refuse(model.name, answer.fault, model.text);
  } else if (dec) {
    const { draft } = await settledDesk();
    const fits = await fitting(draft ?? { name: '', text: '' }, dec);
    if (fits && useDesk.getState().draft?.id === draft?.id) setBlocks({ dec, assigned: null });
  }
}

let queue = Promise.resolve();

/** One after the other, so that a .dec that closely follows its model finds it open. */
function take(name: string, work: () => Promise<void>): void {
  queue = queue.then(async () => {
    useIntake.setState({ busy: name, refused: null });
    await work();
    useIntake.setState({ busy: null });
  });
}

export function takeFiles(files: readonly File[]): void {
  if (files.length === 0) return;
  // After a drop on another view the desk may be empty yet, and a lone .dec is meant for the problem there.
  follow(currentPlace());
  take(files.map(({ name }) => name).join(' and '), async () => {
    const texts: TextFile[] = [];
    for (const file of files) {
      const answer = await ask('decode', file);
      if ('fault' in answer) return refuse(file.name, answer.fault);
      texts.push({ name: file.name, text: answer.value });
    }
    await takeTexts(texts);
  });
}

/** A spreadsheet's objective row: max or min in a cell of its own, with a number in a later one. */
const OBJECTIVE_CELLS = /^(?:[^\t\n]*\t){0,3}?(?:max|min)\w*\t+[-+−]?[\d.,/]+(?:\t|$)/im;

/** Cells with a header above their constraints are a whole sheet, and no part of the open one. */
const isSheet = (text: string): boolean =>
  OBJECTIVE_CELLS.test(text) ||
  (/^[^<>=≤≥\n]*\n[^]*\t[<>=≤≥]=?\t/.test(text) && formatOf(text, '') === 'csv');

/** Takes what was pasted, unless it is text that belongs at the editor's cursor. Says whether it did. */
export function takePaste(clipboard: DataTransfer, inEditor: boolean): boolean {
  // Spreadsheets put a picture of the cells on the clipboard, beside their text.
  const files = [...clipboard.files].filter(({ type }) => !type.startsWith('image/'));
  const text = clipboard.getData('text/plain');
  const whole = !inEditor || text.length > LONGEST_EDITED || isDec(text) || isSheet(text);
  if (files.length > 0) takeFiles(files);
  else if (whole && text.trim() !== '') take('the pasted text', () => takeTexts([{ name: 'pasted', text }]));
  else return false;
  return true;
}
