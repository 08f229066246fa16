import { HeaderSlotPlace } from '../controls/HeaderSlot.tsx';
import { Popover } from '../controls/Popover.tsx';
import { Select } from '../controls/Select.tsx';
import { SPEEDS, usePlay } from '../player/play.ts';
import { usePlace, visit } from '../store/place.ts';
import { hasPanels } from '../store/presented.ts';
import { setDark, useDark } from './theme.ts';

function Choices({ close }: { close: () => void }) {
  const dark = useDark();
  const speed = usePlay((play) => play.speed);
  const panelled = usePlace(hasPanels);
  const presentable = usePlace((place) => !place.presenter && !place.embed);
  return (
    <>
      <HeaderSlotPlace name="view" />
      <button className="quiet switch" aria-pressed={dark} onClick={() => setDark(!dark)}>
        Dark theme
      </button>
      {panelled && (
        <Select
          label="Speed"
          value={speed}
          choices={SPEEDS.map((each) => [each, `${each}×`])}
          onChange={(chosen) => usePlay.setState({ speed: chosen })}
        />
      )}
      {panelled && presentable && (
        <button
          className="present"
          title="Large type, for a projector"
          onClick={() => {
            close();
            visit({ presenter: true, panels: null });
          }}
        >
          Present
        </button>
      )}
    </>
  );
}

/** The switches that few need. */
export const ViewMenu = () => (
  <Popover label="View" className="view-menu">
    {(close) => <Choices close={close} />}
  </Popover>
);
