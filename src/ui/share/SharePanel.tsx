import { useEffect, useState } from 'react';
import { countText } from '../../formats/counts.ts';
import { located } from '../../formats/input-error.ts';
import { LONGEST_FOR_MAIL } from '../../formats/limits.ts';
import { LONGEST_IN_FIREFOX } from '../../worker/longest-link.ts';
import { Alert } from '../controls/Alert.tsx';
import { download } from '../controls/download.ts';
import { CopyField } from '../links/CopyField.tsx';
import { HostedCopy, ReachWarning, useHostedCopy } from '../links/HostedCopy.tsx';
import '../links/links.css';
import { iframeCode } from '../links/public-address.ts';
import { wordsSuffix } from '../store/address.ts';
import { fullAddress } from '../store/full-address.ts';
import { currentPlace, useAddressFault, usePlace } from '../store/place.ts';
import { QrCode } from './QrCode.tsx';
import { WordFields } from './WordFields.tsx';

/** Beyond this a code has over 125 squares a side, too fine for a phone to read off a screen. */
const LONGEST_FOR_QR = 1400;

type Prepared = Awaited<ReturnType<typeof fullAddress>>;

/** While the editor's text cannot be read the address names an earlier problem, which must not go out in its stead. */
async function prepare(): Promise<Prepared> {
  if (currentPlace().view === 'problem') {
    const { settledDesk } = await import('../problem/desk.ts');
    const { draft, fault } = await settledDesk();
    if (draft && fault) throw new Error(`The text cannot be read yet. ${located(fault)}`);
  }
  return fullAddress({ ...currentPlace(), embed: false, presenter: false, title: null, note: null });
}

function TooLong({ why, text }: { why: string; text: string }) {
  return (
    <div className="notice">
      <p>{why} Send the problem as a file instead: it opens under Problem, with its blocks.</p>
      <button onClick={() => download('problem.lp', text)}>Download the file</button>
    </div>
  );
}

function Link({ hash, text }: { hash: string; text: string }) {
  const hosted = useHostedCopy();
  const link = `${hosted.page}#${hash}${usePlace(wordsSuffix)}`;
  const embedded = `${link}&embed=1`;
  if (embedded.length > LONGEST_IN_FIREFOX)
    return (
      <TooLong
        why={`A link to this problem would have ${countText(link.length)} characters, more than some browsers open.`}
        text={text}
      />
    );
  return (
    <>
      <p className="share-lead">
        The link opens just where you are. It holds everything, so nothing is uploaded.
      </p>
      <div className="share-link">
        <CopyField label="Link" action="Copy" text={link} primary>
          <ReachWarning page={hosted.page} />
        </CopyField>
        {link.length <= LONGEST_FOR_QR && <QrCode link={link} />}
      </div>
      {link.length > LONGEST_FOR_MAIL && (
        <TooLong
          why={`This link has ${countText(link.length)} characters, too long for mail or chat, which may cut it short.`}
          text={text}
        />
      )}
      <WordFields />
      <HostedCopy {...hosted} />
      <details>
        <summary>Embed in a course page</summary>
        <CopyField label="Iframe code" action="Copy the code" text={iframeCode(embedded)} />
      </details>
    </>
  );
}

/** The moment is the one at which the panel opened, even if the run plays on behind it. */
export function SharePanel() {
  const [prepared, setPrepared] = useState<Prepared | Error | null>(null);
  const addressFault = useAddressFault();
  useEffect(() => {
    prepare().then(setPrepared, (error: unknown) =>
      setPrepared(error instanceof Error ? error : new Error(String(error))),
    );
  }, []);

  if (addressFault !== null) return <Alert message={`No link can be made. ${addressFault}`} />;
  if (prepared === null) return <p className="loading">Writing the problem down…</p>;
  if (prepared instanceof Error) return <Alert message={`No link can be made. ${prepared.message}`} />;
  const { hash, text } = prepared;
  return (
    <div className="share">
      {hash === null ? (
        <TooLong why="This problem is too large for any link." text={text} />
      ) : (
        <Link hash={hash} text={text} />
      )}
    </div>
  );
}
