import { countText } from '../../formats/counts.ts';
import { foremost } from '../prose/maths.ts';
import { ProseView } from '../prose/ProseView.tsx';
import './messages.css';
import { sentBack, sentOut, type Message } from './messages.ts';
import { METHOD_WORDS } from './methods.ts';
import type { Stop } from './stops.ts';

interface Props {
  readonly stop: Stop;
  /** How many lines each way there is room for. */
  readonly most: number;
}

function Way({ stop, most, way, messages }: Props & { way: 'out' | 'back'; messages: readonly Message[] }) {
  const shown = foremost(
    messages,
    ({ need }) => -need,
    messages.length > most ? Math.max(1, most - 1) : most,
  );
  const now =
    stop.stage.id === 'master' ? 'out' : stop.stage.id.startsWith('block') && (stop.open ? 'out' : 'back');
  return (
    <div className="way" data-way={way} data-now={way === now || undefined}>
      <p className="way-name">{METHOD_WORDS[stop.setting.method][way]}</p>
      <ul>
        {shown.map(({ name, words }, k) => (
          <li key={k}>
            <span>
              <ProseView prose={name} form={stop.form} />
            </span>{' '}
            <span>
              <ProseView prose={words} form={stop.form} />
            </span>
          </li>
        ))}
        {shown.length < messages.length && (
          <li className="way-more">and {countText(messages.length - shown.length)} more</li>
        )}
      </ul>
    </div>
  );
}

export const MessagesView = (props: Props) => (
  <figure className="messages" data-figure="messages" aria-label="What goes out and comes back">
    <Way {...props} way="out" messages={sentOut(props.stop)} />
    <Way {...props} way="back" messages={sentBack(props.stop)} />
  </figure>
);
