import { HeaderSlot } from '../controls/HeaderSlot.tsx';
import { Switch } from '../controls/Switch.tsx';
import { usePlace, visit } from '../store/place.ts';

/** `title` says what the student does in this view. */
export function TurnSwitch({ title }: { title: string }) {
  const on = usePlace((place) => place.turn !== null);
  return (
    <HeaderSlot name="tools">
      <Switch
        label="Your turn"
        title={title}
        checked={on}
        onChange={(checked) => visit({ turn: checked ? 'predict' : null })}
      />
    </HeaderSlot>
  );
}
